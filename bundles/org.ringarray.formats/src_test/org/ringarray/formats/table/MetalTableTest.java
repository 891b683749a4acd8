package org.ringarray.formats.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringarray.formats.Mutations;
import org.ringarray.formats.io.InputException;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.Point;
import org.ringarray.metal.shape.UsualDishes;

class MetalTableTest {
  private static final Metal HORN = new Metal(List.of(new Point(2.54, -50.8), new Point(12.7, 0)));

  private static Metal parse(String rows) throws InputException {
    return MetalTable.parse(rows.replace('/', '\n').getBytes(StandardCharsets.UTF_8)).metal();
  }

  private static void assertAlike(Metal expected, Metal actual, double within) {
    assertEquals(
        expected.reflectors().stream().map(List::size).toList(),
        actual.reflectors().stream().map(List::size).toList());
    assertArrayEquals(numbers(expected), numbers(actual), within);
  }

  private static double[] numbers(Metal metal) {
    return metal.points().flatMapToDouble(it -> DoubleStream.of(it.r(), it.z())).toArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "part,r_mm,z_mm/horn,2.54,-50.8/horn,12.7,0",
        "\ufeffHorn 7/# as drawn/Z (mm);Part;R (mm);note/-50,8;HORN;2,54;throat/;;;/0;Horn;12,7;",
        "part\tradius [in]\tz [cm]/feed\t0.1\t-5.08/feed\t0.5\t0",
        "part r_m z_um/horn 0.00254 -50800/horn 0.0127 0",
        "part,r,z/,[mil],[inch]/horn,100,-2/horn,500,0",
        "part,r_mm,z_mm/,mm,mm/horn,2.54,-50.8/horn,12.7,0",
        "part,rho,z/horn,2.54 mm,-50.8 mm/horn,12.7 mm,0 mm",
        "Part,R in mm,Z in mm/horn,2.54,-50.8/horn,2.54,-50.8/horn,12.7,0"
      })
  void everySpellingGivesTheSameHorn(String rows) throws InputException {
    assertAlike(HORN, parse(rows), 1e-12);
  }

  @Test
  void aReflectorMayRunInwardsAndThePartsInAnyOrder() throws InputException {
    Metal dish = parse("part,r_mm,z_mm/reflector,90,0/horn,4,70/reflector,0,-30/horn,6,60");
    assertEquals(List.of(new Point(0, -30), new Point(90, 0)), dish.reflector());
    assertEquals(-1, dish.direction());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "horn,3,-9/horn,5,0|0|start the table with part,r_mm,z_mm",
        "part,r,z/horn,3,-9/horn,5,0|1|name it r_mm",
        "part,r_lambda,z_lambda/horn,3,-9/horn,5,0|1|no unit of a fixed length",
        "part,r_mm,z_mm/,cm,mm/horn,3,-9/horn,5,0|1|name it r_mm",
        "part,r_mm,y_mm/horn,3,-9/horn,5,0|1|no column is named z_mm",
        "r_mm,z_mm/3,-9/5,0|1|no column is named part",
        "part,r_mm,z_mm/horn,3,-9/hron,5,0|3|is no part",
        "part,r_mm,z_mm/horn,3,-9/horn,,0|3|the value is missing",
        "part,r_mm,z_mm/horn,3,-9/horn,n.a.,x/horn,5,0|3|r_mm",
        "part,r_mm,z_mm/horn,3,-9/horn,-5,0|3|above 0",
        "part,r_mm,z_mm/horn,3,-9/horn,5 cm,0|3|r_mm",
        "part,r_mm,z_mm/horn,3,-9/horn,3,-9|3|only one point",
        "part,r_mm,z_mm/reflector,0,-9/reflector,5,0|0|no row is of the part horn",
        "part,r_mm,z_mm/horn,3,-9/horn,5,0/sub,0,9/sub,5,10|5|no reflector"
      })
  void aFaultNamesItsLineAndRemedy(String rows, int line, String words) {
    InputException fault = assertThrows(InputException.class, () -> parse(rows));
    assertEquals(line, fault.line(), fault.getMessage());
    assertTrue(fault.getMessage().contains(words), fault.getMessage());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e8, 35e9, 3e12})
  void whatIsWrittenReadsBackAndIsNoWider(double hz) throws InputException {
    Metal dish = UsualDishes.cassegrain(12, 2.8).metal();
    Metal read =
        MetalTable.parse(MetalTable.text(dish, hz).getBytes(StandardCharsets.UTF_16)).at(hz);
    assertAlike(dish, read, 1e-6);
    assertTrue(read.outerRadius() <= 12 * (1 + 1e-11));
  }

  @Test
  void aDamagedTableIsReadOrRefused() {
    String table = MetalTable.text(UsualDishes.primeFocus(8).metal(), 35e9);
    Random random = new Random(5);
    for (int i = 0; i < Mutations.ROUNDS; i++) {
      try {
        assertTrue(
            Arrays.stream(numbers(parse(Mutations.of(table, random)))).allMatch(Double::isFinite));
      } catch (InputException e) {
        assertFalse(e.reason().isBlank());
      }
    }
  }
}
