package org.ringarray.engine.math;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.hipparchus.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BesselTest {
  /** The values published with Boost.Math (1e3, 1e5) and the GNU Scientific Library. */
  @Test
  void publishedValues() {
    assertEquals(0.22389077914123567, Bessel.j0(2), 1e-15);
    assertEquals(0.57672480775687339, Bessel.j1(2), 1e-14);
    assertEquals(-0.07714535201411216, Bessel.j1(100), 1e-14);
    assertEquals(0.02478668615242017, Bessel.j0(1e3), 1e-14);
    assertEquals(-0.00171920111623597, Bessel.j0(1e5), 1e-13);
    assertEquals(-7.676508175684157e-6, Bessel.j1(1e10), 1e-11);
  }

  /** From mpmath at 30 digits. */
  @ParameterizedTest
  @CsvSource({
    "0.001, 0.99999975000001562, 0.00049999993750000261",
    "1, 0.76519768655796655, 0.44005058574493352",
    "2.5, -0.048383776468197996, 0.49709410246427404",
    "7.125, 0.29833037924024475, 0.032519566391901095",
    "15, -0.014224472826780773, 0.20510403861352276",
    "39.9, 0.019928646818465382, 0.1249871016188417",
    "40.1, -0.0052370161124486224, 0.12582993347601846",
    "100, 0.019985850304223122, -0.077145352014112158",
    "1234.5, -0.013550379618035722, 0.018217508337392498",
    "10000.0, -0.0070961603533888015, 0.0036474507555295803",
    "100000.0, -0.0017192011162359722, 0.0018467575628825677",
  })
  void ordersZeroAndOne(double x, double j0, double j1) {
    assertEquals(j0, Bessel.j0(x), 1e-13);
    assertEquals(j1, Bessel.j1(x), 1e-13);
    assertEquals(-j1, Bessel.j1(-x), 1e-13);
  }

  /** From mpmath at 30 digits. */
  @ParameterizedTest
  @CsvSource({
    "2, 0.5, 0.979328750677845",
    "2, 3.1, 0.404750896289289",
    "2, 100000.0, 1.37539044110978e-12",
    "3, 5.1, 0.125424551469238",
    "9, 11.9, 0.00942251753470549",
    "9, 12.1, 0.00725706308343935",
    "1.5, 4, 0.0870830619443681",
    "2.3, 11.9, 0.00145162384928325",
    "2.3, 12.1, -0.00055252538466143",
    "8.7, 12.5, 0.00217936752417949",
    "2.5, 3000, -1.2123012167756e-10",
  })
  void lambdaFunctions(double order, double x, double expected) {
    assertEquals(expected, Bessel.lambda(order, x), 1e-8 * Math.abs(expected));
  }

  /** From mpmath at 30 digits. */
  @ParameterizedTest
  @CsvSource({
    "5, 10, -0.234061528186794",
    "50, 50, 0.121409021897615",
    "216, 216.8, 0.0835462330776636",
    "2000, 2199.1, 0.0218656933596644",
    "2250, 2199.1, 1.23361856644219e-5",
  })
  void highOrders(int order, double x, double expected) {
    assertEquals(expected, Bessel.sequence(x)[order], 1e-10);
  }

  @Test
  void agreesWithHipparchusWithinItsRange() {
    var random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double x = Math.pow(10, 5 * random.nextDouble() - 2);
      assertEquals(BesselJ.value(0, x), Bessel.j0(x), 1e-13, "x = " + x);
      assertEquals(BesselJ.value(1, x), Bessel.j1(x), 1e-13, "x = " + x);
      assertEquals(BesselJ.value(3, x), Bessel.sequence(x)[3], 1e-10, "x = " + x);
    }
  }

  @Test
  void turnsAgreeWithTheLibrary() {
    var random = new Random(2);
    for (int i = 0; i < 2000; i++) {
      double turns = 2 * random.nextDouble() - 1;
      assertEquals(Math.cos(2 * Math.PI * turns), Turns.cos(turns), 2e-15);
      assertEquals(Math.sin(2 * Math.PI * turns), Turns.sin(turns), 2e-15);
    }
  }

  /** ∬ J0(x sin θ) dΩ = 2π sin(x) / x, Sonine's first integral. */
  @ParameterizedTest
  @ValueSource(doubles = {0.05, 1.1, 6.3, 35.1, 350.2, 5000.3})
  void hemisphereRuleResolvesItsExtent(double extent) {
    double x = 4 * Math.PI * extent;
    assertEquals(
        2 * Math.PI * Math.sin(x) / x,
        new HemisphereRule(extent).integrate(s -> Bessel.j0(x * s)),
        1e-10);
  }
}
