package org.treestreams.internal.jit;

import static java.lang.StackWalker.Option.RETAIN_CLASS_REFERENCE;
import static java.lang.StackWalker.Option.SHOW_HIDDEN_FRAMES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.treestreams.TreeFamily;
import org.treestreams.Trees;
import org.treestreams.testing.Jvm;

class ClassCopiesTest {
  private static final long MANY = ClassCopies.MIN_MEMBERS;

  private static IntSupplier doubling(IntSupplier inner, long members) {
    IntSupplier original = new Doubling(inner);
    return ClassCopies.specialised(original, members, inner);
  }

  @Test
  void eachClassOfCollaboratorKeepsACopyOfItsOwn() {
    IntSupplier one = () -> 1;
    IntSupplier copy = doubling(one, MANY);

    assertThat(copy.getClass().isHidden()).isTrue();
    assertThat(copy.getAsInt()).isEqualTo(2);
    assertThat(doubling(one, 1)).hasSameClassAs(copy);
    assertThat(doubling(() -> 2, Long.MAX_VALUE)).doesNotHaveSameClassAs(copy);
  }

  @Test
  void shortListingsLoadNoClassUntilTheyAddUp() {
    IntSupplier three = () -> 3;

    assertThat(doubling(three, MANY - 2)).isExactlyInstanceOf(Doubling.class);
    assertThat(doubling(three, 1)).isExactlyInstanceOf(Doubling.class);
    assertThat(doubling(three, 1).getClass().isHidden()).isTrue();
  }

  @Test
  void aClassWhoseCopyWouldFailIsUsedAsItIs() {
    IntSupplier one = () -> 1;
    for (IntSupplier original :
        List.of(
            new Uncopiable.WithLambda(one),
            new Uncopiable.NamingItself(one),
            new Uncopiable.WithoutParameter(),
            new Uncopiable.WithAnotherParameter(2))) {
      assertThat(ClassCopies.specialised(original, MANY, one)).isSameAs(original);
    }
  }

  @Test
  void theLeastRecentlyUsedCopyIsUnloadedAndNewOnesAreStillMade() {
    assertPassesWithoutBackgroundCompilation(Eviction.class);
  }

  @Test
  void aUsersClassLoaderIsNotKeptAlive() {
    assertPassesWithoutBackgroundCompilation(GuestLoader.class);
  }

  /** HotSpot keeps the classes of a method loaded while it compiles that method. */
  private static void assertPassesWithoutBackgroundCompilation(Class<?> program) {
    Jvm.assertSucceeds(Jvm.withOption("-Xbatch", Jvm.command(program.getName())));
  }

  /** Each copy is a new class of collaborator for the next. */
  static final class Eviction {
    public static void main(String[] args) {
      IntSupplier idle = () -> 4;
      IntSupplier busy = () -> 5;
      Reference<?> idleCopy = new WeakReference<>(doubling(idle, MANY).getClass());
      Reference<?> busyCopy = new WeakReference<>(doubling(busy, MANY).getClass());
      IntSupplier latest = () -> 6;
      for (int i = 0; i < ClassCopies.MAX_COPIES; i++) {
        latest = doubling(latest, MANY);
        assertThat(latest.getClass().isHidden()).isTrue();
        assertThat(doubling(busy, 1).getClass()).isSameAs(busyCopy.get());
      }

      assertThat(isCollected(idleCopy)).isTrue();
      assertThat(doubling(busy, 1).getClass()).isSameAs(busyCopy.get());
      assertThat(doubling(idle, 1)).isExactlyInstanceOf(Doubling.class);
      assertThat(doubling(idle, MANY).getClass().isHidden()).isTrue();
    }
  }

  static final class GuestLoader {
    public static void main(String[] args) throws Exception {
      assertThat(isCollected(runInALoaderOfItsOwn())).isTrue();
    }
  }

  private static Reference<?> runInALoaderOfItsOwn() throws Exception {
    byte[] file;
    try (InputStream in = Guest.class.getResourceAsStream("Guest.class")) {
      file = in.readAllBytes();
    }
    var loader =
        new ClassLoader(Guest.class.getClassLoader()) {
          final Class<?> guest = defineClass(null, file, 0, file.length);
        };
    LongSupplier guest = (LongSupplier) loader.guest.getConstructor().newInstance();
    assertThat(guest.getAsLong()).isEqualTo(4);
    return new WeakReference<>(loader);
  }

  private static boolean isCollected(Reference<?> reference) {
    for (int i = 0; i < 5 && !reference.refersTo(null); i++) {
      System.gc();
    }
    return reference.refersTo(null);
  }

  @Test
  void shortUsesOfAHugeFamilyRunInNoCopy() {
    TreeFamily huge = Trees.free(40);

    assertThat(huge.stream().filter(t -> true).map(t -> copiesOnTheStack()).findFirst())
        .contains(0L);
    assertThat(huge.transform(t -> copiesOnTheStack()).stream().findAny()).contains(0L);
    assertThat(huge.stream().map(t -> copiesOnTheStack()).limit(2)).containsOnly(0L);
    assertThat(huge.stream().map(t -> copiesOnTheStack()).iterator().next()).isZero();
    assertThat(huge.stream().filter(t -> true).map(t -> copiesOnTheStack()).unordered().limit(2))
        .containsOnly(0L);
  }

  @Test
  void aUseThatTurnsOutLongGoesOnInCopies() {
    TreeFamily huge = Trees.free(40);
    int[] calls = {0};
    Predicate<Object> isLate = t -> ++calls[0] % MANY == 0;

    assertThat(huge.stream().filter(isLate).map(t -> copiesOnTheStack()).findFirst()).contains(2L);
    assertThat(huge.stream().filter(isLate).map(t -> copiesOnTheStack()).limit(1)).containsOnly(2L);
  }

  /** How many of the filters and maps that lead to this call are copies. */
  private static long copiesOnTheStack() {
    return StackWalker.getInstance(Set.of(SHOW_HIDDEN_FRAMES, RETAIN_CLASS_REFERENCE))
        .walk(
            frames ->
                frames
                    .map(frame -> frame.getDeclaringClass().getName())
                    .filter(name -> name.matches(".*\\.(Filtering|Mapping)/0x.*"))
                    .distinct()
                    .count());
  }
}
