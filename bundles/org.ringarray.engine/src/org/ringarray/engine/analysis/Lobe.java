package org.ringarray.engine.analysis;

import org.ringarray.engine.pattern.Direction;

/** A sidelobe, with its level relative to the pattern's peak. */
public record Lobe(double levelDb, Direction direction) {}
