package org.wayguard.deployer;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.runtime.ObjectMethods;
import java.util.List;

/**
 * Java 17 builds a record's equals, hashCode and toString from static method handles, each of which
 * remembers the last type that it was adapted to. That keeps an uninstalled bundle's class loader
 * alive until some other record is linked, so this links one.
 */
final class RecordLinkage {
  private record Decoy(String name) {}

  private RecordLinkage() {}

  static void release() {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    try {
      MethodHandle getter =
          lookup.findVirtual(Decoy.class, "name", MethodType.methodType(String.class));
      for (String method : List.of("equals", "hashCode", "toString")) {
        ObjectMethods.bootstrap(lookup, method, MethodHandle.class, Decoy.class, "name", getter);
      }
    } catch (Throwable e) { // The bootstrap method declares nothing narrower.
      throw new IllegalStateException(e);
    }
  }
}
