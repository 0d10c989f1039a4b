rules:
  # Bronze
  action-setup: done
  appropriate-polling:
    status: done
    comment: >-
      Nothing polls a device. The estimated sensors are read from memory once a minute.
  brands:
    status: done
    comment: >-
      The icon ships in brand/, as custom integrations do.
  common-modules: done
  config-flow-test-coverage: done
  config-flow: done
  dependency-transparency: done
  docs-actions: done
  docs-conditions:
    status: exempt
    comment: >-
      There are no custom conditions.
  docs-high-level-description: done
  docs-installation-instructions: done
  docs-removal-instructions: done
  docs-triggers:
    status: exempt
    comment: >-
      There are no custom triggers.
  entity-event-setup: done
  entity-unique-id: done
  has-entity-name: done
  runtime-data: done
  test-before-configure:
    status: done
    comment: >-
      Ports, devices and nodes are opened first. DDP has no replies, so only its host name
      is checked.
  test-before-setup:
    status: exempt
    comment: >-
      Set-up must not depend on the strip, which is often unpowered. Its lights are
      unavailable until the link connects, and a fault that needs the user raises a repair
      or reauthentication.
  unique-config-entry: done

  # Silver
  action-exceptions: done
  config-entry-unloading: done
  docs-configuration-parameters: done
  docs-installation-parameters: done
  entity-unavailable: done
  integration-owner:
    status: todo
    comment: >-
      The project has no public address or code owner yet. See docs/development.md.
  log-when-unavailable: done
  parallel-updates: done
  reauthentication-flow:
    status: done
    comment: >-
      For ESPHome nodes, the only link with a key.
  test-coverage: done

  # Gold
  devices: done
  diagnostics: done
  discovery-update-info: done
  discovery:
    status: done
    comment: >-
      ESPHome nodes, by zeroconf. The other links have nothing that marks a strip as ours.
  docs-data-update: done
  docs-examples: done
  docs-known-limitations: done
  docs-supported-devices: done
  docs-supported-functions: done
  docs-troubleshooting: done
  docs-use-cases: done
  dynamic-devices:
    status: exempt
    comment: >-
      An entry is one strip. Its segments are added by the user, as subentries.
  entity-category: done
  entity-device-class: done
  entity-disabled-by-default:
    status: exempt
    comment: >-
      No entity is noisy. The sensors are throttled.
  entity-translations: done
  exception-translations: done
  icon-translations: done
  reconfiguration-flow: done
  repair-issues: done
  stale-devices:
    status: exempt
    comment: >-
      A device goes with its entry or its subentry.

  # Platinum
  async-dependency:
    status: done
    comment: >-
      aioesphomeapi and serialx are asynchronous. SPI and PIO system calls run in threads.
  inject-websession:
    status: exempt
    comment: >-
      No link uses HTTP.
  strict-typing: done
