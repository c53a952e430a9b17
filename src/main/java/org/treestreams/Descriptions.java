package org.treestreams;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a family again from its description, by making the calls that the description names. */
final class Descriptions {
  private static final Pattern CALL = Pattern.compile("(\\w+)\\((?:(\\d+)(?:,(\\d+|end))?)?\\)");

  private Descriptions() {}

  static TreeFamily parse(String description) {
    String[] calls = description.split("\\.", -1);
    TreeFamily family = create(match(calls[0]));
    for (int i = 1; i < calls.length; i++) {
      family = derive(family, match(calls[i]));
    }
    return family;
  }

  private static Matcher match(String call) {
    Matcher matcher = CALL.matcher(call);
    if (!matcher.matches()) {
      throw unknown(call);
    }
    return matcher;
  }

  private static TreeFamily create(Matcher call) {
    int n = first(call);
    return switch (call.group(1)) {
      case "ordered" -> Trees.ordered(n);
      case "rooted" -> Trees.rooted(n);
      case "free" -> Trees.free(n);
      case "binaryOfHeight" -> Trees.binaryOfHeight(n);
      case "freeBinaryAdmittingHeight" -> Trees.freeBinaryAdmittingHeight(n);
      case "rootedPlane" -> Trees.rootedPlane(n);
      case "freePlane" -> Trees.freePlane(n);
      default -> throw unknown(call.group());
    };
  }

  private static TreeFamily derive(TreeFamily family, Matcher call) {
    return switch (call.group(1)) {
      case "reversed" -> family.reversed();
      case "slice" -> slice(family, new BigInteger(argument(call, 0)), argument(call, 1));
      case "unicentroidal" -> as(FreePlaneFamily.class, family, call).unicentroidal();
      case "bicentroidal" -> as(FreePlaneFamily.class, family, call).bicentroidal();
      case "withHeight" -> as(RootedFamily.class, family, call).withHeight(first(call), last(call));
      case "withMaxChildren" -> as(RootedFamily.class, family, call).withMaxChildren(first(call));
      case "withDiameter" ->
          as(FreeFamily.class, family, call).withDiameter(first(call), last(call));
      case "withMaxDegree" -> as(FreeFamily.class, family, call).withMaxDegree(first(call));
      case "seriesReduced" ->
          family instanceof RootedFamily rooted
              ? rooted.seriesReduced()
              : as(FreeFamily.class, family, call).seriesReduced();
      case "withLeaves" -> withLeaves(family, call);
      default -> throw unknown(call.group());
    };
  }

  private static TreeFamily withLeaves(TreeFamily family, Matcher call) {
    if (family instanceof OrderedFamily ordered) {
      return ordered.withLeaves(first(call), last(call));
    }
    return family instanceof RootedFamily rooted
        ? rooted.withLeaves(first(call), last(call))
        : as(FreeFamily.class, family, call).withLeaves(first(call), last(call));
  }

  /** A family without ranks has slices too: those that a cursor leaves. */
  private static TreeFamily slice(TreeFamily family, BigInteger from, String to) {
    if (to.equals("end")) {
      return family.isRanked() ? family.slice(from, family.count()) : family.from(from, null);
    }
    return family.slice(from, new BigInteger(to));
  }

  private static <F> F as(Class<F> type, TreeFamily family, Matcher call) {
    if (!type.isInstance(family)) {
      throw unknown(call.group());
    }
    return type.cast(family);
  }

  private static int first(Matcher call) {
    return Integer.parseInt(argument(call, 0));
  }

  private static int last(Matcher call) {
    return Integer.parseInt(argument(call, call.group(3) == null ? 0 : 1));
  }

  private static String argument(Matcher call, int index) {
    String argument = call.group(2 + index);
    if (argument == null) {
      throw unknown(call.group());
    }
    return argument;
  }

  private static IllegalArgumentException unknown(String call) {
    return new IllegalArgumentException("this release cannot make the call " + call + " there");
  }
}
