package dev.trawl.input;

import dev.trawl.text.Utf8;
import java.io.IOException;
import java.nio.CharBuffer;

/**
 * What differs between streams of chars and streams of bytes.
 *
 * @param <A> {@code char[]} or {@code byte[]}
 */
public interface UnitArrays<A> {
  /** The shape of {@code Reader.read} and {@code InputStream.read}. */
  interface Source<A> {
    int read(A into, int at, int count) throws IOException;
  }

  /** The shape of {@code Writer.write} and {@code OutputStream.write}. */
  interface Sink<A> {
    void write(A from, int at, int count) throws IOException;
  }

  A allocate(int capacity);

  /** Returns the array of a workspace, to be used until that is released. */
  A borrow(Workspace workspace);

  int length(A array);

  Input view(A array, int length);

  /** Returns a view of more of the same array. It may be the same view, and keep what it knows. */
  Input extend(Input view, A array, int length);

  /** Returns false for the later units of a character. The array is part of a match there. */
  boolean beginsCharacter(A array, int at);

  /** UTF-16. */
  record OfChars() implements UnitArrays<char[]> {
    @Override
    public char[] allocate(int capacity) {
      return new char[capacity];
    }

    @Override
    public char[] borrow(Workspace workspace) {
      return workspace.chars();
    }

    @Override
    public int length(char[] array) {
      return array.length;
    }

    @Override
    public Input view(char[] array, int length) {
      return new CharInput(CharBuffer.wrap(array, 0, length));
    }

    @Override
    public Input extend(Input view, char[] array, int length) {
      return view(array, length);
    }

    @Override
    public boolean beginsCharacter(char[] array, int at) {
      return !Character.isLowSurrogate(array[at]);
    }
  }

  /** Plain bytes or UTF-8, as the patterns are binary or text. */
  record OfBytes(boolean binary, boolean asciiOnly) implements UnitArrays<byte[]> {
    @Override
    public byte[] allocate(int capacity) {
      return new byte[capacity];
    }

    @Override
    public byte[] borrow(Workspace workspace) {
      return workspace.block.codes;
    }

    @Override
    public int length(byte[] array) {
      return array.length;
    }

    @Override
    public Input view(byte[] array, int length) {
      return newView().over(array, 0, length);
    }

    @Override
    public Input extend(Input view, byte[] array, int length) {
      return ((ByteInput) view).over(array, 0, length);
    }

    public int mostPerSymbol() {
      return binary || asciiOnly ? 1 : 3;
    }

    public ByteInput newView() {
      return binary ? new BinaryInput() : new Utf8Input().matching(asciiOnly);
    }

    @Override
    public boolean beginsCharacter(byte[] array, int at) {
      return binary || !Utf8.isContinuation(array[at]);
    }
  }
}
