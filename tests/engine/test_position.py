"""Where in the conversation a step begins to look."""

from octt.engine.position import Position


def starts(position):
    return position.start(may_overtake=False), position.start(may_overtake=True)


def test_nothing_before_a_stimulus_is_a_reaction_to_it():
    position = Position()
    position.take(3, may_overtake=False)
    position.stimulate(7)
    assert starts(position) == (7, 7)


def test_a_message_in_fixed_order_closes_the_way_back_for_all():
    position = Position()
    position.take(5, may_overtake=False)
    position.take(4, may_overtake=False)
    assert starts(position) == (5, 5)
    assert position.stimulus == 0


def test_messages_that_may_overtake_do_so_only_among_themselves():
    position = Position()
    position.stimulate(2)
    position.take(9, may_overtake=True)
    assert starts(position) == (9, 2)


def test_rewinding_opens_what_was_passed():
    position = Position()
    position.take(5, may_overtake=False)
    position.take(6, may_overtake=True)
    position.stimulate(8)
    position.rewind(3)
    assert (*starts(position), position.stimulus) == (3, 3, 3)


def test_steps_in_any_order_start_together_and_end_at_the_furthest():
    position, seen = Position(), []
    position.take(2, may_overtake=False)
    for line in position.in_any_order([8, 5]):
        seen.append(starts(position))
        position.take(line, may_overtake=False)
    assert seen == [(2, 2), (2, 2)]
    assert starts(position) == (8, 8)


def test_a_refusal_lasts_until_the_next_stimulus():
    position = Position()
    assert not position.was_refused
    position.stimulate(4)
    position.refuse()
    assert position.was_refused
    position.stimulate(6)
    assert not position.was_refused
