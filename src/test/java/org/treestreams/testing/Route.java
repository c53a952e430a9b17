package org.treestreams.testing;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.kryo5.util.DefaultInstantiatorStrategy;
import org.objenesis.strategy.StdInstantiatorStrategy;

/** The ways in which a value travels. Kryo is set up as Spark does it, with no serialiser added. */
public enum Route {
  JAVA,
  KRYO_4,
  KRYO_4_COPY,
  KRYO_5,
  KRYO_5_COPY;

  /** What arrives. */
  @SuppressWarnings("unchecked") // the tests check the class
  public <T> T carry(T value) {
    return (T)
        switch (this) {
          case JAVA -> Serialised.copy(value);
          case KRYO_4 -> throughKryo4(value);
          case KRYO_4_COPY -> kryo4().copy(value);
          case KRYO_5 -> throughKryo5(value);
          case KRYO_5_COPY -> kryo5().copy(value);
        };
  }

  private static Object throughKryo4(Object value) {
    Output out = new Output(256, -1);
    kryo4().writeClassAndObject(out, value);
    return kryo4().readClassAndObject(new Input(out.toBytes()));
  }

  private static Object throughKryo5(Object value) {
    var out = new com.esotericsoftware.kryo.kryo5.io.Output(256, -1);
    kryo5().writeClassAndObject(out, value);
    return kryo5().readClassAndObject(new com.esotericsoftware.kryo.kryo5.io.Input(out.toBytes()));
  }

  private static Kryo kryo4() {
    Kryo kryo = new Kryo();
    kryo.setInstantiatorStrategy(
        new Kryo.DefaultInstantiatorStrategy(new StdInstantiatorStrategy()));
    return kryo;
  }

  private static com.esotericsoftware.kryo.kryo5.Kryo kryo5() {
    var kryo = new com.esotericsoftware.kryo.kryo5.Kryo();
    kryo.setRegistrationRequired(false);
    kryo.setReferences(true);
    kryo.setInstantiatorStrategy(
        new DefaultInstantiatorStrategy(
            new com.esotericsoftware.kryo.kryo5.objenesis.strategy.StdInstantiatorStrategy()));
    return kryo;
  }
}
