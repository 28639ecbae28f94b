# What a question in Moodle or Canvas tells the student. These systems read only Latin digits.
lms:
  choose: Choose one option for each question.
  numberOnly: Type only the number, in the digits 0 to 9, with no unit and no thousands separator.
  moodle:
    typing: Use a point as the decimal mark (as in <bdi dir="ltr">-12.5</bdi>). Write <bdi dir="ltr">3.4×10<sup>6</sup></bdi> as <bdi dir="ltr">3.4e6</bdi>.
    alone: The parts share the points equally. Each is marked on its own, so an error that you carry forward loses marks again.
  canvas:
    only: "This question asks only for:"
    multiple: "Give it as a multiple of {{unit}}. For example, for {{example}} type {{typed}}."
    typing: Write it out in full, with no power of ten. The decimal mark is that of your Canvas language, a point in English and a comma in Turkish. Check the number that the box shows when you leave it.
    precision: Give it in the unit shown, to at least {{figures}} significant figures, and keep {{working}} or more in your working.
    oneTurn: Give an angle of less than one full turn.
    alone: Other questions may look like this one and have other data.
