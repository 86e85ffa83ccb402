package org.wayguard.mqtt;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.util.concurrent.CompletableFuture;
import javax.net.SocketFactory;

/**
 * A connection that is already made, in the form of a socket factory, which is how Paho takes one.
 * Making it ourselves gives us its options, its errors, and a way to cut it at any moment.
 */
final class Wire extends SocketFactory {
  private final InputStream in;
  private final OutputStream out;
  private final Closeable end;

  /**
   * Paho 1.2.5 leaks a thread that polls for ever if a read fails while it is still starting. Its
   * first write shows that it has started, so reads wait for that.
   */
  private final CompletableFuture<Void> started = new CompletableFuture<>();

  Wire(InputStream in, OutputStream out, Closeable end) {
    this.end = end;
    this.in =
        new FilterInputStream(in) {
          @Override
          public int read() throws IOException {
            started.join();
            return super.read();
          }

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            started.join();
            return super.read(bytes, offset, length);
          }
        };
    this.out =
        new FilterOutputStream(out) {
          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            started.complete(null);
            out.write(bytes, offset, length);
          }
        };
  }

  @Override
  public Socket createSocket() {
    return new Socket() {
      @Override
      public void connect(SocketAddress address, int timeout) {}

      @Override
      public synchronized void setSoTimeout(int timeout) {}

      @Override
      public InputStream getInputStream() {
        return in;
      }

      @Override
      public OutputStream getOutputStream() {
        return out;
      }

      @Override
      public synchronized void close() throws IOException {
        started.complete(null);
        end.close();
      }
    };
  }

  @Override
  public Socket createSocket(String host, int port) {
    return createSocket();
  }

  @Override
  public Socket createSocket(String host, int port, InetAddress local, int localPort) {
    return createSocket();
  }

  @Override
  public Socket createSocket(InetAddress host, int port) {
    return createSocket();
  }

  @Override
  public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
    return createSocket();
  }
}
