blueprint:
  name: Wake-up sunrise
  description: A sunrise on SK6812 lights that reaches full daylight at the time you want to wake.
  domain: automation
  input:
    lights:
      name: Lights
      selector:
        entity:
          multiple: true
          filter:
            integration: sk6812
            domain: light
    wake_time:
      name: Wake-up time
      default: "07:00:00"
      selector:
        time:
    minutes:
      name: Length of the sunrise
      default: 30
      selector:
        number:
          min: 1
          max: 120
          unit_of_measurement: min
    days:
      name: Days to wake on
      default: [mon, tue, wed, thu, fri]
      selector:
        select:
          multiple: true
          options:
            - { value: mon, label: Monday }
            - { value: tue, label: Tuesday }
            - { value: wed, label: Wednesday }
            - { value: thu, label: Thursday }
            - { value: fri, label: Friday }
            - { value: sat, label: Saturday }
            - { value: sun, label: Sunday }
    brightness:
      name: Brightness at the end
      default: 100
      selector:
        number:
          min: 1
          max: 100
          unit_of_measurement: "%"

variables:
  wake_time: !input wake_time
  minutes: !input minutes
  days: !input days

# A time trigger cannot subtract one input from another.
triggers:
  - trigger: time_pattern
    minutes: "*"

conditions:
  - >-
    {% set wake = now() + timedelta(minutes=minutes | int) %}
    {{ wake.strftime('%H:%M') == today_at(wake_time).strftime('%H:%M')
       and ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'][wake.weekday()] in days }}

actions:
  - action: sk6812.start_effect
    target:
      entity_id: !input lights
    data:
      effect: sunrise
      palette: default
      duration: "{{ minutes * 60 }}"
      brightness_pct: !input brightness
