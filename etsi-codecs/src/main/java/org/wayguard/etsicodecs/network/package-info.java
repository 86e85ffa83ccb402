/**
 * The layers behind {@link org.wayguard.etsicodecs.GeoNetworkingCodec}, which is the way to use
 * them.
 */
@NullMarked
package org.wayguard.etsicodecs.network;

import org.jspecify.annotations.NullMarked;
