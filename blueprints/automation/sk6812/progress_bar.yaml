blueprint:
  name: Progress bar from a sensor
  description: Fills SK6812 lights as a sensor's value rises, such as a battery, a print or a water tank.
  domain: automation
  input:
    sensor:
      name: Sensor
      selector:
        entity:
          filter:
            domain: [sensor, number, input_number, counter]
    lights:
      name: Lights
      selector:
        entity:
          multiple: true
          filter:
            integration: sk6812
            domain: light
    empty:
      name: Value of an empty bar
      default: 0
      selector: &value
        number:
          mode: box
          step: any
    full:
      name: Value of a full bar
      description: It may be below the empty value, for a time that runs down.
      default: 100
      selector: *value
    color:
      name: Colour
      default: [0, 255, 0]
      selector:
        color_rgb:

mode: queued

variables:
  sensor: !input sensor
  empty: !input empty
  full: !input full

triggers:
  - trigger: state
    entity_id: !input sensor
    to:

conditions:
  - "{{ states(sensor) | is_number and full != empty }}"

actions:
  - action: sk6812.show_progress
    target:
      entity_id: !input lights
    data:
      value: "{{ [0, (states(sensor) | float - empty) / (full - empty) * 100, 100] | median | round(3) }}"
      color: !input color
