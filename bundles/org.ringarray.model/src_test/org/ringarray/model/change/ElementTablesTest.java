package org.ringarray.model.change;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringarray.engine.geometry.Departure;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.table.ElementTable;
import org.ringarray.model.Designs;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.design.Design;
import org.ringarray.model.file.DesignFiles;

class ElementTablesTest {
  private final Design design =
      Designs.at35Gigahertz(
          Designs.RECEIVER,
          "<ring count='3' elementRadius='4 lambda' taper='0'>",
          "<element index='2' phase='7.50'/><!-- cable -->",
          "</ring>");

  private Design after(String table) throws InputException {
    AntennaSystem system = design.model();
    ElementTables.apply(ElementTable.parse(table), system, 0);
    return Design.of(system);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "amplitude (dB)\n0\n-6\n0",
        "index,amplitude (dB)\n1,-6",
        "element,amplitude (dB)\n1,0\n2,-6\n3,0",
        "ring,index,amp dB\n1,1,-6\n2,0,-9"
      })
  void setsWhatTheTableListsAndKeepsTheRest(String table) throws InputException {
    assertEquals(
        design
            .text()
            .replace("<element", "<element index=\"1\" amplitude=\"0.5011872\"/>\n  <element"),
        after(table).text());
  }

  @Test
  void aTableWithARingColumnGivesTheWholeFeed() throws InputException {
    Design weighted =
        Designs.at35Gigahertz(
            Designs.RECEIVER,
            "<ring count='2' elementRadius='4 lambda' taper='0' amplitude='-0.8' phase='10'/>",
            "<steering theta='0.5'/>");
    double steeringDeg = 360 * 24 * Math.sin(Math.toRadians(0.5));
    String table =
        "ring,index,amplitude,phase\n1,0,0.8,"
            + (-170 - steeringDeg)
            + "\n1,1,0.4,"
            + (-165 + steeringDeg);
    AntennaSystem system = weighted.model();

    ElementTables.apply(ElementTable.parse(table), system, 0);

    assertEquals(
        List.of(new Departure(1, 0.5, 5)),
        Design.of(system).antenna().orElseThrow().rings().get(0).departures());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "phase/1/2|line 3: the table has 2 rows and the ring 3 elements",
        "index,phase/0,1/3,1|line 3: there is no element 3",
        "index,phase/1,1/1,2|line 3: element 1 is also on line 2",
        "ring,index,phase/2,1,1|no rows for ring 1"
      })
  void refusesATableThatDoesNotFitAndChangesNothing(String table, String message) {
    AntennaSystem system = design.model();

    var refusal =
        assertThrows(
            InputException.class,
            () -> ElementTables.apply(ElementTable.parse(table.replace('/', '\n')), system, 0));

    Designs.assertContains(message, refusal.getMessage());
    assertEquals(design.text(), DesignFiles.text(system));
  }
}
