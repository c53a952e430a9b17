package org.treestreams.internal.support;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.AbstractCollection;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lets an object whose fields are transient pass through Kryo, with no dependency on it.
 *
 * <p>Kryo ignores {@code writeReplace} and copies fields, but it copies a collection by its
 * elements. So the object keeps one of these, whose only element is its Java serial form, made on
 * demand. The copy is then an empty shell around a whole twin, to which it passes every call. An
 * object that was made in any other way is its own twin. {@code kryo.copy} follows transient fields
 * too, so each of those must be an {@link Uncopied}.
 *
 * <p>It must have no type parameter, which Kryo would take for the type of the elements.
 */
public final class Twin extends AbstractCollection<byte[]> {
  private @Nullable Object whole;

  /** For Kryo, which then calls {@link #add}. */
  public Twin() {}

  public Twin(Serializable owner) {
    this.whole = owner;
  }

  /** The whole object that the owner stands for. */
  @SuppressWarnings("unchecked") // a serial form is read as an object of its owner's class
  public <T> T of(T owner) {
    return whole == owner ? owner : (T) requireNonNull(whole);
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public Iterator<byte[]> iterator() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(whole);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.of(bytes.toByteArray()).iterator();
  }

  @Override
  public boolean add(byte[] serialForm) {
    try (ContextInput in = new ContextInput(serialForm)) {
      whole = in.readObject();
      return true;
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalArgumentException("the serial form cannot be read: " + e, e);
    }
  }

  /** Spark gives a task the classes of the user's functions through the thread's class loader. */
  private static final class ContextInput extends ObjectInputStream {
    ContextInput(byte[] bytes) throws IOException {
      super(new ByteArrayInputStream(bytes));
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass type)
        throws IOException, ClassNotFoundException {
      try {
        return Class.forName(type.getName(), false, Thread.currentThread().getContextClassLoader());
      } catch (ClassNotFoundException e) {
        return super.resolveClass(type);
      }
    }
  }
}
