shared:
  effect_names:
    rainbow: Rainbow
    blink: Blink
    breathe: Breathe
    chase: Chase
    fire: Fire
    sunrise: Sunrise
    sunset: Sunset
    countdown: Countdown
  palette_names:
    rainbow: Rainbow
    ocean: Ocean
    fire: Fire
