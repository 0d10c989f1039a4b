blueprint:
  name: Doorbell alert
  description: Blinks SK6812 lights when the doorbell rings. Afterwards they show what they showed before.
  domain: automation
  input:
    doorbell:
      name: Doorbell
      selector:
        entity:
          filter:
            domain: [binary_sensor, event, input_button]
    lights:
      name: Lights
      selector:
        entity:
          multiple: true
          filter:
            integration: sk6812
            domain: light
    color:
      name: Colour
      default: [0, 120, 255]
      selector:
        color_rgb:
    seconds:
      name: Duration
      default: 5
      selector:
        number:
          min: 1
          max: 60
          unit_of_measurement: s

mode: queued

triggers:
  - trigger: state
    entity_id: !input doorbell
    not_from: unavailable
    not_to: ["off", unavailable, unknown]

conditions:
  # An entity that has only just been loaded has not rung.
  - "{{ trigger.from_state is not none and trigger.to_state is not none }}"

actions:
  - action: sk6812.alert
    target:
      entity_id: !input lights
    data:
      effect: blink
      color: !input color
      duration: !input seconds
