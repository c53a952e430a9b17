package org.treestreams.internal.format;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.text.Line;
import org.treestreams.internal.text.Lines;

/**
 * Finds the trees among what else a file of phylogenetics holds: counts, labels, NEXUS commands.
 */
final class NewickReader implements RecordReader {
  /** What opens a subtree or a comment, or ends a tree. No title holds it. */
  private static final Pattern SYNTAX = Pattern.compile("[(;\\[]");

  /** The numbers of leaves and trees that PHYLIP and PAML put first. */
  private static final Pattern COUNTS = Pattern.compile("\\d++(\\s++\\d++)?\\s*+");

  /** The name of a tree, before its first bracket. */
  private static final Pattern LABEL = Pattern.compile("[^(),;\\[\\]'\"]{1,200}[=:\\s](?=[(\\[])");

  /** Two words before a semicolon are more likely text than the name of a single node. */
  private static final Pattern WORDS = Pattern.compile("[^\\s(),;:\\['\"]++\\s++[^\\s(),;:\\[#]");

  private static final Pattern NEXUS = Pattern.compile("(?i)#nexus\\b");
  private static final Pattern BEGIN = Pattern.compile("(?i)begin\\s++\\w++\\s*+;");
  private static final Pattern TREES = Pattern.compile("(?i)trees\\b");
  private static final Pattern COMMAND = Pattern.compile("(?i)(begin|end|endblock|tree|utree)\\b");

  private final NewickScanner text;
  private boolean isTitleAllowed = true;
  private boolean isNexus;
  private boolean isInTreesBlock;

  /** Where the record that is being read began. */
  private Line start = new Line(0, "");

  NewickReader(NewickScanner text) {
    this.text = text;
  }

  @Override
  public @Nullable Found next() {
    Line title = null;
    while (text.token() != NewickScanner.END) {
      start = text.here();
      if (skipRemark()) {
        continue;
      }
      isNexus |= start.matcher(BEGIN).lookingAt();
      boolean mayBeTitle = isTitleAllowed && !isNexus;
      isTitleAllowed = false;
      if (mayBeTitle && start.isProse() && !start.matcher(SYNTAX).find()) {
        title = start;
        text.moveTo(start.end());
      } else if (!isNexus || start.first() == '(') {
        skipLabel();
        return new Found(start, parse());
      } else if (takeCommand()) {
        return new Found(start, parse());
      }
    }
    if (title != null) {
      throw Lines.noTreeAfter(title);
    }
    return null;
  }

  /** A tree that lacks its end is found out at the start of the next, which must not be lost. */
  @Override
  public void skipRefused() {
    Line here = text.here();
    if (text.isAtLineStart() && here.first() == '(' && here.number() > start.number()) {
      return;
    }
    skipUpTo(";");
    text.accept(';');
  }

  private int[] parse() {
    int[] levels = new NewickParser(text).parse();
    Line rest = text.here();
    if (rest.first() == ';' && !isNexus) {
      throw rest.fault("a second ';' is ambiguous; put a tree of one node on a line of its own");
    }
    return levels;
  }

  /** The mark of NEXUS, a comment or a line of counts. */
  private boolean skipRemark() {
    Matcher mark = start.matcher(NEXUS);
    if (mark.lookingAt()) {
      isNexus = true;
      text.moveTo(mark.end());
      return true;
    }
    boolean isRemark =
        start.opensComment(start.start())
            || (text.isAtLineStart() && start.matcher(COUNTS).matches());
    if (isRemark) {
      text.moveTo(start.end());
    }
    return isRemark;
  }

  private void skipLabel() {
    Matcher label = start.matcher(LABEL);
    if (label.lookingAt()) {
      text.moveTo(label.end());
    } else if (start.matcher(WORDS).lookingAt()) {
      throw start.unexpected(start.start(), "'('");
    }
  }

  /** Takes a command of NEXUS; or, if it gives a tree, moves to that and says so. */
  private boolean takeCommand() {
    Matcher command = start.matcher(COMMAND);
    if (command.lookingAt()) {
      text.moveTo(command.end());
      String name = command.group().toLowerCase(Locale.ROOT);
      if (!name.endsWith("tree")) {
        text.token();
        isInTreesBlock = name.equals("begin") && text.here().matcher(TREES).lookingAt();
      } else if (isInTreesBlock) {
        skipUpTo("=;");
        text.expect('=', "'=' after the name of the tree");
        return true;
      }
    }
    skipUpTo(";");
    text.expect(';', "';' at the end of the command");
    return false;
  }

  private void skipUpTo(String signs) {
    while (text.token() != NewickScanner.END && signs.indexOf(text.token()) < 0) {
      text.skipToken();
    }
  }
}
