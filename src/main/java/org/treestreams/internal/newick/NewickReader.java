package org.treestreams.internal.newick;

import static org.treestreams.internal.newick.NewickText.END;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.treestreams.internal.format.RecordReader;
import org.treestreams.internal.text.Line;
import org.treestreams.internal.text.Lines;

/**
 * Finds the trees among what else a file of phylogenetics holds: counts, labels, remarks, notes and
 * NEXUS commands.
 */
final class NewickReader implements RecordReader {
  /** What opens a subtree or a comment, or ends a tree. No title holds it. */
  private static final Pattern SYNTAX = Pattern.compile("[(;\\[]");

  /** The numbers of leaves and trees that PHYLIP and PAML put first. */
  private static final Pattern COUNTS =
      Pattern.compile("(?:\\d++\\s++(?=\\d))?(\\d++)\\s*+(?=$|/ ?[/*])");

  /** PAML's own files have a blank between the slash and the star. */
  private static final Pattern REMARK_START = Pattern.compile("/ ?\\*");

  private static final Pattern REMARK_END = Pattern.compile("\\* ?/");

  /** A semicolon after which the line holds no more words. */
  private static final Pattern TREE_END = Pattern.compile(";\\s*+($|[/\\[#(])");

  private static final Pattern SINGLE_NODE = Pattern.compile("('[^']*+'|[^\\s(),;]*+);");

  /** The name of a tree, before its first bracket. */
  private static final Pattern LABEL = Pattern.compile("[^(),;\\[\\]'\"]{1,200}[=:\\s](?=[(\\[])");

  /** Two words before a semicolon are more likely text than the name of a single node. */
  private static final Pattern WORDS = Pattern.compile("[^\\s(),;:\\['\"]++\\s++[^\\s(),;:\\[#]");

  private static final Pattern NEXUS = Pattern.compile("(?i)#nexus\\b");
  private static final Pattern BEGIN = Pattern.compile("(?i)begin\\s++\\w++\\s*+;");
  private static final Pattern TREES = Pattern.compile("(?i)(smp)?trees\\b");
  private static final Pattern COMMAND = Pattern.compile("(?i)(begin|end|endblock|tree|utree)\\b");

  private final NewickBreaks breaks = new NewickBreaks();
  private final NewickText text;
  private final NewickScanner signs;
  private boolean isTitleAllowed = true;
  private boolean isNexus;
  private boolean isInTreesBlock;

  /** How many of the trees that a line of counts announced are still to come. */
  private long awaited = Long.MAX_VALUE;

  private boolean isInNotes;

  /** Where the record that is being read began. */
  private Line start = new Line(0, "");

  NewickReader(Lines lines) {
    text = new NewickText(lines, breaks);
    signs = new NewickScanner(text);
  }

  @Override
  public @Nullable Found next() {
    Line title = null;
    while ((isInNotes ? text.peek() : signs.token()) != END) {
      start = text.here();
      if (skipNote() || skipRemark()) {
        continue;
      }
      isNexus |= start.matcher(BEGIN).lookingAt();
      boolean mayBeTitle = isTitleAllowed && !isNexus;
      isTitleAllowed = false;
      if (mayBeTitle && start.isProse() && !start.matcher(SYNTAX).find()) {
        title = start;
        text.moveTo(start.end());
      } else if (!isNexus || start.first() == '(') {
        awaited--;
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
    if (isInNotes
        || (text.isAtLineStart() && here.first() == '(' && here.number() > start.number())) {
      return;
    }
    signs.skipUpTo(";");
    signs.accept(';');
  }

  private int[] parse() {
    int[] levels = NewickParser.parse(text, signs, breaks);
    Line rest = text.here();
    if (rest.first() == ';' && !isNexus) {
      throw rest.fault("a second ';' is ambiguous; put a tree of one node on a line of its own");
    }
    return levels;
  }

  /** The mark of NEXUS, a comment, a remark or a line of counts. */
  private boolean skipRemark() {
    Matcher mark = start.matcher(NEXUS);
    if (mark.lookingAt()) {
      isNexus = true;
      text.moveTo(mark.end());
      return true;
    }
    if (start.opensComment(start.start()) || start.startsWith("//")) {
      text.moveTo(start.end());
      return true;
    }
    if (start.matcher(REMARK_START).lookingAt()) {
      skipBlockRemark();
      return true;
    }
    Matcher counts = start.matcher(COUNTS);
    if (!text.isAtLineStart() || !counts.lookingAt()) {
      return false;
    }
    // A number too long for an int, or 0, is no count of trees.
    int trees = counts.group(1).length() > 9 ? 0 : Integer.parseInt(counts.group(1));
    awaited = trees == 0 ? Long.MAX_VALUE : trees;
    text.moveTo(counts.end());
    return true;
  }

  private void skipBlockRemark() {
    text.skip(2);
    while (text.peek() != END) {
      Matcher end = text.here().matcher(REMARK_END);
      if (end.find()) {
        text.moveTo(end.end());
        return;
      }
      text.moveTo(text.line().end());
    }
    throw start.fault("the remark is never closed");
  }

  /**
   * PAML reads only as many trees as were counted, so its files often end in notes. They begin with
   * the first line after those trees that is no tree, and last until trees are counted anew.
   */
  private boolean skipNote() {
    if (isNexus || awaited > 0) {
      return false;
    }
    boolean isCounts = text.isAtLineStart() && start.matcher(COUNTS).lookingAt();
    if (!isInNotes) {
      boolean isRemark =
          start.first() == '#'
              || start.matcher(REMARK_START).lookingAt()
              || (start.startsWith("//") && !text.isAtLineStart());
      if (isCounts || isRemark || start.matcher(BEGIN).lookingAt() || opensTree()) {
        return false;
      }
    }
    int length = start.end() - text.index();
    isInNotes = !isCounts || text.at(text.afterBlanks(length)) != '(';
    if (!isInNotes) {
      return false;
    }
    text.moveTo(start.end());
    if (awaited < 0 && start.first() == '(' && start.matcher(TREE_END).find()) {
      throw start.fault(
          "the tree is ambiguous: it could be part of the notes, but the count of trees is too low to tell; correct the count");
    }
    return true;
  }

  /**
   * Words before a bracket are a label only if the rest looks like a tree, unlike "Yang (1998)".
   */
  private boolean opensTree() {
    if (start.first() == '(' || start.matcher(SINGLE_NODE).lookingAt()) {
      return true;
    }
    Matcher label = start.matcher(LABEL);
    if (start.startsWith("//") || !label.lookingAt()) {
      return false;
    }
    int depth = 0;
    boolean isLikeTree = label.group().contains("=");
    for (int index = label.end(); index < start.end(); index++) {
      char c = start.charAt(index);
      if (c == ';') {
        return isLikeTree && start.from(index).matcher(TREE_END).lookingAt();
      }
      isLikeTree |= c == ',' && depth > 0;
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    }
    return depth > 0 || label.group().contains("=");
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
    if (command.lookingAt() || command.reset(text.joined(NewickScanner.SHORT_VIEW)).lookingAt()) {
      for (int taken = 0; taken < command.group().length(); taken++) {
        text.skip(text.at(0) == NewickText.BREAK ? 2 : 1);
      }
      String name = command.group().toLowerCase(Locale.ROOT);
      if (!name.endsWith("tree")) {
        signs.token();
        isInTreesBlock = name.equals("begin") && opensTreesBlock();
      } else if (isInTreesBlock) {
        signs.skipUpTo("=;");
        signs.expect('=', "'=' after the name of the tree");
        return true;
      }
    }
    signs.skipUpTo(";");
    signs.expect(';', "';' at the end of the command");
    return false;
  }

  private boolean opensTreesBlock() {
    return text.here().matcher(TREES).lookingAt()
        || TREES.matcher(text.joined(NewickScanner.SHORT_VIEW)).lookingAt();
  }
}
