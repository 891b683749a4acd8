<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- Results share their large arrays, and controls their widgets, on purpose. -->
  <Match><Bug pattern="EI_EXPOSE_REP,EI_EXPOSE_REP2,MS_EXPOSE_REP"/></Match>
  <!-- Raised for each Path.getParent and getFileName, which a file's absolute path always has. -->
  <Match><Bug pattern="NP_NULL_ON_SOME_PATH_FROM_RETURN_VALUE"/></Match>
  <!-- Raised for sound loops whose condition compares doubles, as Eclipse's compiler lays them out. -->
  <Match><Bug pattern="IL_INFINITE_LOOP"/></Match>
  <!-- JFreeChart's axes are Serializable, but no chart is ever serialised. -->
  <Match><Bug pattern="SE_TRANSIENT_FIELD_NOT_RESTORED"/><Package name="org.ringarray.charts.paint"/></Match>
  <!-- A row is joined from a few lines at most, and is needed as a String after each. -->
  <Match><Bug pattern="SBSC_USE_STRINGBUFFER_CONCATENATION"/><Class name="org.ringarray.formats.table.TextTable"/></Match>
  <!-- A Random is used once to scramble the seed of another, so that close seeds diverge. -->
  <Match><Bug pattern="DMI_RANDOM_USED_ONLY_ONCE"/><Or><Package name="org.ringarray.studies.synthesis"/><Class name="org.ringarray.engine.field.RoughAperture"/></Or></Match>
  <!-- The request is built only so that its constructor checks the limit. -->
  <Match><Bug pattern="RV_RETURN_VALUE_IGNORED_INFERRED"/><Class name="org.ringarray.studies.TradeoffRequest"/></Match>
  <!-- The launcher agrees with its shell script, and with the user, on where home is. -->
  <Match><Bug pattern="ENV_USE_PROPERTY_INSTEAD_OF_ENV"/><Class name="org.ringarray.launcher.Launcher"/></Match>
</FindBugsFilter>
