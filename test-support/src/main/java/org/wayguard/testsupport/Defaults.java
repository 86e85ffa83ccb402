package org.wayguard.testsupport;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;

/** Instances of a settings annotation, as Declarative Services would hand them to a component. */
public final class Defaults {
  private Defaults() {}

  /** Every setting at its default. */
  public static <A extends Annotation> A of(Class<A> type) {
    return of(type, Map.of());
  }

  /** The defaults with some replaced; each value must have its setting's own type. */
  public static <A extends Annotation> A of(Class<A> type, Map<String, ?> overrides) {
    Map<String, Object> values = new HashMap<>();
    for (Method setting : type.getDeclaredMethods()) {
      values.put(setting.getName(), setting.getDefaultValue());
    }
    for (String key : overrides.keySet()) {
      if (!values.containsKey(key)) {
        throw new IllegalArgumentException(type.getSimpleName() + " has no setting " + key);
      }
    }
    values.putAll(overrides);
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) ->
                method.getName().equals("annotationType")
                    ? type
                    : method.getDeclaringClass() == Object.class
                        ? method.invoke(values, arguments)
                        : values.get(method.getName())));
  }
}
