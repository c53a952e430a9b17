package org.treestreams.internal.stream;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.treestreams.internal.jit.Consumers;

/**
 * The filters and maps of a pipeline, from members of type S to elements of type T. They are our
 * own {@link Consumers}, since in a JDK stream all filters of a program share one line of code.
 */
interface Steps<S, T> {
  /**
   * The consumer that takes about {@code members} members through the steps, and then to the
   * action.
   */
  Consumer<? super S> before(Consumer<? super T> action, long members);

  static <S> Steps<S, S> none() {
    return new Steps<>() { // no lambda, which would add to the time of a cold start
      @Override
      public Consumer<? super S> before(Consumer<? super S> action, long members) {
        return action;
      }
    };
  }

  /** These steps, and then only the elements for which the test gives the wanted answer. */
  default Steps<S, T> filter(Predicate<? super T> test, boolean wanted) {
    return (action, members) ->
        before(Consumers.<T>filtering(test, wanted, action, members), members);
  }

  default <R> Steps<S, R> map(Function<? super T, ? extends R> function) {
    return (action, members) -> before(Consumers.<T, R>mapping(function, action, members), members);
  }
}
