name: English
aliases: [eng, İngilizce, الإنجليزية, الإنكليزية, انگلیسی]
direction: ltr
font: Noto Sans
decimal: .
digits: { prose: latin, formulas: latin, choosable: false }
# It may also give the letters that stand for tension and compression, beside T and C: tension: Ç, compression: B
notation: { comma: group, point: decimal, slash: divide }
letters: [[A], [B], [C], [D], [E]]
# The language's own words for these subscripts of symbols: max, min, top, bottom, allow, avg, from, to, left, right.
subscripts: {}
# A language that the files in banks/ do not have gives their titles here: bankTitles: { core: …, quiz: … }

# Words that students type after a number, by the symbol that they stand for.
typed:
  "%": [percent, per cent]
  microstrain: [με, μ, micro, micro strain, microstrains]
  ⊕: [tension, tensile, in tension, tens]
  ⊖: [compression, compressive, in compression, comp, compr, compress]
  mm: [millimetre, millimetres, millimeter, millimeters]
  cm: [centimetre, centimetres, centimeter, centimeters]
  m: [metre, metres, meter, meters]
  in: [inch, inches]
  ft: [foot, feet]
  N: [newton, newtons]
  kN: [kilonewton, kilonewtons]
  kgf: [kilogram, kilograms, kgs]
  tf: [ton, tons, tonf, tonne, tonnes]
  lbf: [lbs, pound, pounds, pound force, pound-force]
  kip: [kips, kilopound, kilopounds]
  Pa: [pascal, pascals]
  kPa: [kilopascal, kilopascals]
  MPa: [megapascal, megapascals]
  GPa: [gigapascal, gigapascals]
  deg: [degree, degrees, degs]
  rad: [radian, radians, rads]
  ^2: [squared]
  ^3: [cubed]
  /: [per]
  ↑: [up, upward, upwards]
  ↓: [down, downward, downwards]
  →: [right, rightward, to the right, rightwards]
  ←: [left, leftward, to the left, leftwards]
  ↺: [ccw, acw, counterclockwise, counter-clockwise, anticlockwise, anti-clockwise, c.c.w]
  ↻: [cw, clockwise, c.w]
  um: [μm, micron, microns, micrometre, micrometres, micrometer, micrometers]
  urad: [μrad]
  mrad: [milliradian, milliradians]
  MN: [meganewton, meganewtons]
  shortton: [short ton, short tons]
  sq: [square]
  cu: [cubic]

# Words that may be part of the number. Those under _ are passed over at either end of an answer, and one under ? makes
# it unreadable, since it denies the number or offers another.
numberWords:
  "-": [minus, negative]
  "*": [times]
  ^: [to the power of, to the power]
  =: [about, approx, approximately, around, roughly, nearly, circa, is, equals, equal to]
  "*1e3": [thousand]
  "*1e6": [million]
  "*1e9": [billion]
  ÷: [divided by, over]
  "0": [zero, nil]
  ‰: [per mille, permille, per mil]
  _: [answer, ans, result, the answer, my answer, final answer, the result, so, therefore, thus, hence, only]
  "?": [not, "isn't", or, either, but, maybe, wrong, than, at least, at most]

# The headings of columns in class lists and answer files. Case, accents, spaces and punctuation do not matter.
headers:
  # Surely the student's id.
  id:
    [
      student id,
      student number,
      student no,
      student id number,
      id number,
      sis user id,
      matriculation number,
      registration number,
      roll number,
      roll no,
      university id,
    ]
  # The id if no column is surer. Of two, the one that is listed first.
  likelyId:
    [
      org defined id,
      student code,
      matric no,
      matric number,
      matriculation no,
      registration no,
      reg no,
      enrolment number,
      enrollment number,
      enrolment no,
      enrollment no,
      admission number,
      admission no,
      academic id,
      academic number,
      university number,
      campus id,
      banner id,
      sis id,
      sid,
      candidate number,
      index number,
      id no,
    ]
  # The id if no column is likelier. It may only count the rows.
  weakId: [id, "no", number, user id]
  # What the student signs in to an LMS with.
  login: [username]
  # The id in an answer file, and the name beside another id.
  student: [student]
  name: [name, full name, student name, your name, name and surname]
  first: [first name, given name, forename]
  last: [last name, surname, family name]
  email: [email, email address, mail]
  lang: [lang, language]
  question: [question, q, problem, p, part]
  answer: [answer, response, ans]
  unit: [unit, units]
  # These show that the file is a form's export.
  formTime: [timestamp, completion time, start time]
  # When a row was sent, in any other file.
  time:
    [
      submitted,
      submitted at,
      submitted on,
      submission time,
      submission date,
      date submitted,
      completed,
      date and time,
      date time,
      date,
      time,
    ]
  # Known to hold no answers.
  other:
    [
      points,
      feedback,
      last modified time,
      score,
      total score,
      total points,
      quiz feedback,
      grade posted time,
      section,
      group,
      groups,
      sis login id,
      end-of-line indicator,
      national id,
      phone,
      phone number,
      mobile,
      mobile number,
      telephone,
      date of birth,
      last downloaded from this course,
    ]
  # The rest are words inside a heading. These stand around a question's number and letter: "Part b of question 1".
  part: [part, item]
  filler: [of, to, for, the, "no", number, exercise, task, st, nd, rd, th]
  # From 1, with the forms of each apart by spaces.
  ordinal: [first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth]
  # These name the unit of a column's answers: "Elongation in m".
  beforeUnit: [in, in units of, unit, units]
  afterUnit: []
