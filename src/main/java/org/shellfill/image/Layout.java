package org.shellfill.image;

/** All of an image but its samples. */
record Layout(Size size, Channels channels, SampleType type) {

  int rowSamples() {
    return size.width() * channels.count();
  }

  long bytes() {
    return (long) rowSamples() * size.height() * type.bytes();
  }

  Image blank() {
    return new Image(size, channels, type, Samples.allocate(type, rowSamples() * size.height()));
  }
}
