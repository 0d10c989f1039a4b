# Copy this file to custom_sentences/en/ in Home Assistant's configuration folder.
language: en
intents:
  SK6812StartEffect:
    data:
      - sentences:
          - "<sk6812_start> (on|in) [the] {name}"
        requires_context:
          domain: light
      - sentences:
          - "<sk6812_start> in [the] {area}"
          - "<sk6812_start>"
  SK6812StopEffect:
    data:
      - sentences:
          - "<sk6812_stop> (on|in) [the] {name}"
        requires_context:
          domain: light
      - sentences:
          - "<sk6812_stop> in [the] {area}"
          - "<sk6812_stop>"
expansion_rules:
  sk6812_start: "(start|play|run|show) {sk6812_effect:effect} (effect|preset)"
  sk6812_stop: "(stop|end|cancel) [{sk6812_effect:effect}] effect[s]"
lists:
  sk6812_effect:
    wildcard: true
