"""What survives in a real Home Assistant that is killed or restarted."""

from scripts.lib.instance import Instance, wait_for

DESK = "light.desk"


def test_presets_survive_a_kill_and_looks_a_restart(tmp_path):
    with Instance(tmp_path) as home:
        entry_id = home.add_strip("Desk", pixels=3)
        entries = tmp_path / ".storage/core.config_entries"
        wait_for(
            lambda: entries.exists() and entry_id in entries.read_text(),
            "core's own save",
        )
        home.call("sk6812.set_pixels", entity_id=DESK, pixels=1, color="red")
        home.call("sk6812.save_preset", entity_id=DESK, name="Dot")
        home.kill()
        home.start()
        home.call("light.turn_on", entity_id=DESK, effect="dot", transition=0)
        dot = [[0, 0, 0, 0], [0, 255, 0, 0], [0, 0, 0, 0]]
        assert home.frame(DESK)["pixels"] == dot
        home.call("sk6812.start_effect", entity_id=DESK, effect="fire")
        home.restart()
        assert home.state(DESK)["attributes"]["effect"] == "fire"
        home.call("sk6812.stop_effect", entity_id=DESK)
        wait_for(lambda: home.frame(DESK)["pixels"] == dot, "the earlier look")
        assert home.complaints() == []
