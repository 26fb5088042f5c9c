package lockstep.simulator.internal.schedule.table;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.schedule.tasks.TimeScale;
import org.jspecify.annotations.Nullable;

/**
 * Reads the times of one table. It must see them all first, since together they tell the decimal
 * mark, the unit and the tick.
 */
final class Times {
  static final String UNITS = "ns|us|µs|μs|ms|s";
  private static final long MOST_TICKS = 1_000_000_000_000L;
  private static final Pattern TIME =
      Pattern.compile("\\+?([\\d.,][\\d.,'’ ]{0,40}?)([eE][+-]?\\d{1,2})? ?(" + UNITS + ")?");
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([.,'’ ])\\d{3}(\\1\\d{3})*");
  private static final Pattern PLAIN = Pattern.compile("\\d+\\.?\\d*|\\.\\d+");

  /**
   * A time as it was written.
   *
   * @param what names it in a message, as in "the wcet of T1"
   * @param unit that of its column, or ""
   */
  record Written(Location location, String what, String text, String unit) {
    InputException error(String problem) {
      return new InputException(location, what + " is '" + text + "', " + problem);
    }
  }

  private final char separator;
  private final Set<Character> decimalMarks = new HashSet<>();
  private final SortedMap<Integer, String> units = new TreeMap<>();
  private final TimeScale scale;

  /** The tick is the last decimal place in use, unless one is given. */
  Times(List<Written> all, char separator, @Nullable BigDecimal tick) {
    this.separator = separator;
    for (Written time : all) {
      Matcher parts = parts(time);
      String digits = parts.group(1).strip();
      int mark = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
      if (mark >= 0 && !GROUPED.matcher(digits).matches()) {
        decimalMarks.add(digits.charAt(mark));
      }
      String unit = unit(time, parts);
      if (!unit.isEmpty()) {
        units.put(exponent(unit), unit);
      }
    }
    int places = all.stream().mapToInt(time -> value(time).scale()).max().orElse(0);
    scale =
        new TimeScale(
            tick != null ? tick : BigDecimal.ONE.movePointLeft(Math.max(0, places)),
            units.values().stream().findFirst().orElse(""));
  }

  TimeScale scale() {
    return scale;
  }

  long ticks(Written time) {
    BigDecimal[] split = value(time).divideAndRemainder(scale.tick());
    String tick = scale.withUnit(1);
    if (split[1].signum() != 0) {
      throw time.error("which is no multiple of the tick, " + tick);
    }
    if (split[0].compareTo(BigDecimal.valueOf(MOST_TICKS)) > 0) {
      throw time.error("which is more than 10^12 ticks of " + tick + "; round the table's times");
    }
    return split[0].longValue();
  }

  private static Matcher parts(Written time) {
    Matcher parts = TIME.matcher(time.text);
    if (!parts.matches()) {
      throw time.error(
          time.text.matches("[-−]\\d.*") ? "but no time can be negative" : "which is not a number");
    }
    return parts;
  }

  private static String unit(Written time, Matcher parts) {
    return parts.group(3) == null ? time.unit : parts.group(3);
  }

  private static int exponent(String unit) {
    return switch (unit) {
      case "ns" -> 0;
      case "ms" -> 6;
      case "s" -> 9;
      default -> 3;
    };
  }

  /** In the smallest unit that the table uses. */
  private BigDecimal value(Written time) {
    Matcher parts = parts(time);
    String power = Objects.requireNonNullElse(parts.group(2), "");
    var value = new BigDecimal(plain(time, parts.group(1).strip()) + power);
    String unit = unit(time, parts);
    if (unit.isEmpty() && units.size() > 1 && value.signum() != 0) {
      throw time.error("which needs a unit, since the table has " + Wording.list(units.values()));
    }
    int shift = unit.isEmpty() ? 0 : exponent(unit) - units.firstKey();
    return value.scaleByPowerOfTen(shift).stripTrailingZeros();
  }

  /** The digits with no grouping, and with a point for the decimal mark. */
  private String plain(Written time, String digits) {
    int mark = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    boolean decimal = mark >= 0 && isDecimal(time, digits, mark);
    String whole = decimal ? digits.substring(0, mark) : digits;
    String plain =
        (GROUPED.matcher(whole).matches() ? whole.replaceAll("\\D", "") : whole)
            + (decimal ? "." + digits.substring(mark + 1) : "");
    if (!PLAIN.matcher(plain).matches()
        || (decimal && digits.indexOf(digits.charAt(mark)) < mark)) {
      throw time.error("which is not a number");
    }
    return plain;
  }

  private boolean isDecimal(Written time, String digits, int mark) {
    char sign = digits.charAt(mark);
    if (!GROUPED.matcher(digits).matches()) {
      return true;
    }
    if (digits.indexOf(sign) < mark) {
      return false;
    }
    if (decimalMarks.size() == 1) {
      return decimalMarks.contains(sign);
    }
    if (separator == ',' && decimalMarks.isEmpty()) {
      return sign == '.';
    }
    throw time.error(
        "which could have a decimal mark or a thousands separator; write "
            + digits.replaceAll("\\D", "")
            + " or "
            + digits
            + "0");
  }
}
