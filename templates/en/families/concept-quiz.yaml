title: Concept questions
statement:
  choose: Each question has one right option. Write its letter in the box.
