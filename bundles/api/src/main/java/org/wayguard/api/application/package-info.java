/** What acts on judged messages: the local map, warnings, and their like. */
@Export
@Version("1.0.0")
@NullMarked
package org.wayguard.api.application;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
