#pragma once

#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

#include "esphome/components/light/addressable_light.h"
#include "esphome/components/light/channel_colors.h"
#include "esphome/core/hal.h"

namespace esphome::recording_strip {

// Appends each frame to the file with the light's id for a name: the time in µs and the
// length, as four bytes each, then the bytes in wire order. An environment variable of
// the same name overrides the number of pixels, which stands in for a reflash.
class RecordingStrip : public light::AddressableLight {
 public:
  RecordingStrip(const char *id, int pixels, light::ChannelColors colors)
      : pixels_(getenv(id) ? atoi(getenv(id)) : pixels),
        colors_(colors),
        bytes_(pixels_ * colors.bytes_per_led()),
        file_(fopen(id, "ab")) {}

  int32_t size() const override { return pixels_; }
  void clear_effect_data() override {}
  float get_setup_priority() const override { return setup_priority::HARDWARE; }

  light::LightTraits get_traits() override {
    light::LightTraits traits;
    traits.set_supported_color_modes({colors_.has_white() ? light::ColorMode::RGB_WHITE : light::ColorMode::RGB});
    return traits;
  }

  void write_state(light::LightState *) override {
    // As the RMT driver does, wait for the frame before: 10 µs a byte, and a reset.
    while (micros() - started_ < bytes_.size() * 10 + 80) {
    }
    started_ = micros();
    const uint32_t header[] = {started_, uint32_t(bytes_.size())};
    fwrite(header, sizeof header, 1, file_);
    fwrite(bytes_.data(), 1, bytes_.size(), file_);
    fflush(file_);
  }

 protected:
  light::ESPColorView get_view_internal(int32_t index) const override {
    uint8_t *pixel = &bytes_.at(index * colors_.bytes_per_led());
    uint8_t *white = colors_.has_white() ? pixel + colors_.w : nullptr;
    return {pixel + colors_.r, pixel + colors_.g, pixel + colors_.b, white, nullptr, &correction_};
  }

  int32_t pixels_;
  light::ChannelColors colors_;
  mutable std::vector<uint8_t> bytes_;
  FILE *file_;
  uint32_t started_{0};
};

}  // namespace esphome::recording_strip
