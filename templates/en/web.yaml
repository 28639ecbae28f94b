# The words of the web pages. No phrase here has a plural, so a number always stands after a label.
web:
  nav:
    site: Site
    language: Language
    trail: You are here
    practice: Practice
    courses: Courses
    account: Account
    fault: This page cannot be shown

  practice:
    title: Statics and strength of materials
    heading: Choose what to practise
    lead: Every problem is drawn afresh, and is marked at once. If you are stuck, take a hint.
    loading: Loading the problems… This page needs JavaScript.
    allTopics: All topics
    ownTopic: Your instructor’s problems
    go: Start
    mastered: "Mastered: {{done}} of {{all}}"
    isMastered: Mastered
    rule: You master a kind of problem with two stars from your last three. Solving one without hints in two tries earns a star, and solving it with more help earns half. Your progress stays in this browser, and nobody else sees it.
    forget: Erase my progress
    forgetSure: Erase all your progress on this page?
    check: Check my answers
    hint: Give me a hint
    nextHint: Next step
    hints: Hints
    step: Step {{shown}} of {{all}}
    solution: Show the full solution
    another: Another problem
    twoReadings: This number can be read in two ways. Look at how it was read, and write it so that it has one meaning.
    why:
      start: A good place to begin
      again: The last one was hard. Try another of its kind
      continue: One more of these will make it stick
      next: You are ready for something new
      refresh: It is a while since you did this
      unfinished: You have not finished this one
    standing:
      solved: Every part is right. Well done!
      wrong: Not right yet. Read the note under each answer, and try again.
      partly: Right so far. Go on to the remaining parts.
      unread: An answer could not be read with certainty. That does not count as a try.
      empty: Type an answer first.

  answer:
    enlarge: Enlarge the figure
    readAs: Read as {{value}}
    alsoReads: If you meant {{value}}, type it that way.
    how: How to type an answer
    help: You may type decimals as 12.5 or 12,5 and use any digits, a power such as <code dir="ltr">1.5e6</code> or <code dir="ltr">1.5*10^6</code>, and another unit if you name it. The line under the box shows how your text is read.
    choose: Each question has one right option.
    partly: Partly right

  dial:
    turn: Turn the axes, and watch the point U move
    axes: The axes u and v, turned from x and y by the angle θ.

  home:
    practice: Problems without end, with hints and worked solutions. You need no account.
    students: Graded work
    studentsHelp: Students do not sign in. Open the personal link that your instructor gave you.
    instructors: Instructors

  # A student's graded work.
  work:
    private: This link is yours alone. Whoever has it can hand in work in your name.
    submit: Hand in this problem
    anyway: Hand in with the empty parts
    left: "Attempts left: {{n}}"
    handedIn: Problems handed in
    marks: Marks for this problem
    forfeit: Once you have seen the solution you cannot hand this problem in again, even if you are given more time or more attempts.
    attempt: Attempt {{n}}
    onPaper: On paper
    counts: This one counts
    nothing: Nothing has been handed in for this problem.
    of: "{{n}} of {{all}}"
    unsent: What is in the boxes has not been handed in.
    draft: Typed, and not handed in
  terms:
    separately: Hand in each problem separately. What you only type is kept as a draft, and earns no marks.
    best: Your best attempt at each problem counts.
    last: Your last attempt at each problem counts.
    marksLater: You will see your marks after the deadline.
    after-deadline: Solutions can be seen after the deadline.
    when-finished: A problem’s solution can be seen once it takes no more answers and its marks are shown.
  draft:
    saved: Draft saved. It is not handed in.
    kept: The server cannot be reached. Your draft is kept on this device.
    sending: Sending…
    waiting: Not handed in yet, because the server cannot be reached. Keep this page open, and it will be sent when the connection is back.
    soon: Less than ten minutes are left. Hand in what you have.
  receipt:
    accepted: Your answers are handed in.
    repeated: These answers are already handed in. No further attempt was used.
    closed: These answers were not handed in.
    empty: Type an answer first. No attempt was used.
    unreadable: Not handed in, because an answer could not be read. No attempt was used.
    incomplete: Not handed in yet, because some parts are empty. Fill them in, or hand in as it is.
  closure:
    notOpen: This assignment is not open.
    solved: You have full marks for this problem.
    late: The deadline has passed.
    noAttempts: You have used all your attempts at this problem.
    paperOnly: This problem is answered on paper.
  # The state of an assignment.
  phase:
    hidden: Hidden from students
    early: Not open yet
    open: Open
    closed: Closed

  # The instructor's pages.
  form:
    title: Title
    save: Save
    continue: Continue
    settings: Settings
  account:
    signIn: Sign in
    signOut: Sign out
    create: Create your instructor’s account
    reset: Choose a new password
    email: Email address
    emailHelp: You sign in with it. No mail is ever sent.
    password: Password
    current: Present password
    newPassword: New password
    passwordHelp: At least 10 characters.
    again: The new password again
    forgotten: "If you have lost your password, ask whoever runs the server to run:"
    copyNow: Copy this now. It is not shown again.
    tokens: API tokens
    tokensHelp: A token lets an LMS or a script act as you in all your courses.
    tokenName: What it is for
    newToken: Make a token
    revoke: Revoke
    invite: Make an invitation
    inviteHelp: An invitation is a link that creates one account within a week. Each instructor sees only their own courses.
    unsaved: You were signed out, so what you sent was not saved. Sign in, and send it again.
  course:
    new: New course
    create: Create the course
    none: A course holds a class list and its assignments. Begin by creating one.
    language: Language of the sheets
    languageHelp: For new assignments. A class list can give a student another.
    zone: Time zone
    assignments: Assignments
    noAssignments: There are no assignments yet.
    newAssignment: New assignment
    classList: Class list
    classFile: An Excel or CSV file with the students’ ids and names
    classHelp: A list from Moodle or Canvas works as it is. Uploading again adds new students, and removes nobody.
    upload: Upload the list
    enrolled: "New students: {{added}}. Already in the course: {{known}}."
    idColumn: "Column taken as the id:"
    nameColumn: "Column taken as the name:"
    firstStudent: "First student:"
    addOne: Add one student
    remove: Remove this student
    removeSure: I understand that all this student’s work and marks are erased for good.
    delete: Delete this course
    deleteSure: I understand that its assignments, students and marks are erased for good.
  links:
    title: Personal links
    help: Each student needs their own link. It opens all their assignments in this course, with no password.
    fresh: Links are not stored in a readable form, so each download has new ones. The earlier ones go on working.
    download: Download everybody’s links
    one: This student’s personal link
    make: Make a new link
    revoke: Also stop this student’s earlier links from working
  table:
    options: If the columns are not recognised
    help: Name a column by its heading, or by its number counted from 1.
    sheet: Sheet of the workbook
    encoding: Text encoding
    noHeader: The file has no row of headings
    columns: Columns and their questions
    firstCounts: Where a student has two rows, count the first and not the last
    guessed: The file’s text encoding was guessed. If the names look wrong, upload it again with the encoding named, or as an Excel workbook.
  builder:
    lead: Take a ready set, upload a bank of your own, or choose problems from the gallery below. Students see nothing until you say so.
    replaces: "A ready set or a bank takes the place of all the present problems. In the gallery they are ticked: those that stay keep their order, and new ones follow them. If the problems change, students’ drafts are erased, and sheets that you have printed may no longer match."
    ready: A ready set
    readyLabel: Set of problems
    useReady: Use this set
    upload: Your own bank
    uploadLabel: A bank file in YAML
    useUpload: Upload the bank
    gallery: From the gallery
    galleryHelp: Tick the kinds of problem that you want. Every student gets different numbers.
    useGallery: Use the ticked problems
    rows: Other problems of this assignment
    rowsHelp: The gallery has no card for these. They stay as they are while they are ticked, and you can change their points.
    tolerancesDiffer: The problems have different tolerances. Leave this empty to keep them, or give one for all.
    tolerance: Tolerance, in percent
    conventions: Units, symbols and conventions
    units: System of units
    paper: Paper size
    momentDiagram: Moment diagrams
    shearStress: Positive shear stress
    deflection: Positive deflection and slope
    digits: Digits in Arabic and Persian
    radiusOfGyration: Symbol for the radius of gyration
    shear: Symbol for the shear force
    polarMoment: Symbol for the polar moment
    sectionModulus: Symbol for the section modulus
    seed: Seed
    seedHelp: Leave this empty, unless you have already printed sheets with the command line and want the same ones. Whoever guesses a seed can make the solutions.
    count: How many
    points: Points each
    layouts: See and choose its forms
    layoutsHelp: Each student gets one of the ticked forms. With none ticked, any of them may come.
    layout: Form {{n}}
    example: See an example
  option:
    auto: Default
    SI: SI (kN, mm, MPa)
    metric: Technical metric (tf, kgf, cm)
    US: US customary (kip, in, ft)
    positive-up: Positive moments drawn upward
    tension-side: Drawn on the tension side
    standard: Toward +y on the +x face
    clockwise: Turning the element clockwise
    down: Down and clockwise
    up: Up and counterclockwise
    latin: Latin (123)
    arabic-indic: Arabic (١٢٣)
    persian: Persian (۱۲۳)
    best: The best
    last: The last
    at-once: At once
    after-deadline: After the deadline
    when-finished: Once a problem is closed
    never: Never
  assignment:
    state: State
    problems: Problems
    preview: Preview
    previewHelp: This is a sample sheet, with its answers. Each student’s sheet has their own numbers and no answers.
    anotherSample: Draw another sample
    change: Change the problems
    submitted: Students who have handed in
    results: Results
    grades: Download the grades
    studentsHelp: Open a student to see their work, change a mark or extend their deadline.
    toClass: Class list and personal links
    delete: Delete this assignment
    deleteSure: I understand that all its answers and marks are erased for good.
  rules:
    title: Dates and attempts
    opens: Opens
    due: Deadline
    datesHelp: "Either may be empty. With no deadline, what is shown “after the deadline” stays hidden. Type Gregorian dates, in the course’s time zone:"
    attempts: Attempts at each problem
    counts: Attempt that counts
    marks: Show marks
    solutions: Show solutions
    published: Students can see this assignment
    attemptsHelp: Give 0 for work on paper only.
    guessable: With several attempts and marks shown at once, multiple-choice answers can be found by trial. Give one attempt, or show marks after the deadline.
  paper:
    title: Printable sheets
    help: Each student’s sheet has the same problems on paper as on the web.
    print: Make the PDFs
    again: Make them again
    busy: The PDFs are being made. You may leave this page.
    refresh: Look again
    failed: The PDFs could not be made.
    booklet: All sheets in one PDF ({{size}} MB)
    archive: Sheets, solutions and key (ZIP, {{size}} MB)
    made: "Made: {{time}}. Students: {{students}}. The files are kept for a week."
    answers: Answers on paper
    answersHelp: Paper answers are marked as an extra attempt, and use up none of a student’s own. They replace that student’s earlier paper answers to the same problem.
    form: Download a blank form
    file: An Excel or CSV file of answers
    upload: Upload and mark
    marked: "Students whose paper answers were marked: {{students}}."
    outdated: The class list has changed since these were made.
  review:
    title: Answers to decide
    waiting: "Answers that wait for your decision: {{n}}"
    tag: To decide
    help: These have no marks until you decide. A decision changes that part only, so also look at later parts that build on it.
    twoReadings: Right in one reading, wrong in the other
    other: Other reading
    marks: Marks, out of {{max}}
    note: Note to the student
    give: Give these marks
    full: Full marks
    none: Zero marks
    change: Change the mark
    withdraw: Leave it empty to go back to the automatic mark.
  extension:
    title: More time or attempts
    due: This student’s deadline
    attempts: Further attempts at each problem
    until: Until {{time}}
    revealed: This student has seen some solutions. Those problems stay closed, whatever you set here.
    sawSolution: The student has seen this solution.

  done:
    saved: Saved.
    deleted: Deleted.
    courseMade: The course is created. Now upload a class list and make an assignment.
    assignmentMade: The assignment is created, and students cannot see it yet. Preview it, set its dates, and then let them see it.
    resent: The scores are being sent again.
  fault:
    badInput: This could not be used, and nothing was changed.
    badEmail: That is not an email address.
    shortPassword: A password needs from 10 to 200 characters.
    passwordsDiffer: The two passwords are not the same. Type them again.
    noTitle: Give a title of at most 200 characters.
    noFile: Choose a file first.
    nothingChosen: Tick at least one kind of problem.
    badTime: That is not a date and time. Give one in the Gregorian calendar.
    dueBeforeOpen: The deadline must be later than the opening time.
    badMarks: Give marks from zero to the most that this part has, or a percentage such as 50%.
    notLater: A student’s own deadline must be later than the class’s, and the class must have one.
    unconfirmed: Tick the box to confirm. Nothing was erased.
    wrongPassword: The email address or the password is wrong.
    wrongCurrent: The present password is wrong.
    noToken: "Send a valid API token in the header “Authorization: Bearer …”."
    forged: This form is out of date, or came from another site. Load the page again and repeat what you did.
    notAllowed: Only the instructor who runs this server can do that.
    notOpen: This assignment is not open now.
    notFound: There is nothing at this address.
    badLink: This link does not work. Check that you copied all of it, or ask your instructor for a new one. If you came from a course page in an LMS, open it from there again.
    usedLink: This link has been used, or has expired.
    emailTaken: An account with this email address exists already.
    noStudents: The course has no students yet. Upload a class list first.
    started: The problems cannot be changed, because a student has handed in work or seen a solution. Make a new assignment instead.
    changed: Your instructor has changed the problems. Load the page again.
    tooLarge: What you sent is too large.
    tooFast: There have been too many requests. Wait a few minutes, and try again.
    broken: Something went wrong on the server. Try again in a moment.
    busy: The server’s database is busy, or does not answer. Try again in a moment.
    diskFull: The server’s disk is full, so nothing can be saved now. Tell whoever runs the server, and try again later.
    stale: Nothing was saved, because these settings were changed elsewhere. The present ones are shown below.
    longPast: That deadline is more than a day in the past. To close the assignment now, give the present time.
    badLaunch: The platform’s message could not be verified. Open the activity from your course again.
    oldLaunch: This visit from the platform has been used, or has expired. Open the activity from your course again.
    unknownPlatform: This platform has not been admitted. Tell whoever runs this server.
    unknownDeployment: This deployment of the tool has not been admitted. Whoever runs this server can admit it on the page of platforms.
    wrongRole: Your role in this course does not allow that.
    notLinked: This link has no assignment yet. Your instructor needs to open it once, and choose one.

  scorm:
    alone: This is a preview. Nothing that you do here is saved or reported.
    unsaved: The LMS has not stored your latest work. Keep this page open, and it will be sent again.
    review: The LMS has opened this for review only, so nothing can be handed in.
    replaced: The problems have changed since you last worked here. If you answer these, they take the place of your earlier work and score.

  lti:
    platforms: LMS platforms (LTI 1.3)
    platformsHelp: Students of an admitted platform, such as Moodle or Canvas, open assignments from inside it, and their scores go back to its grade book.
    dynamic: Automatic registration
    dynamicHelp: The platform’s administrator pastes the address into its dynamic registration form. An address works once, within a day.
    makeAddress: Make a registration address
    manual: Registration by hand
    ours: Give these to the platform
    theirs: Enter what the platform gives you
    launchUrl: Tool, redirect and deep-linking address
    loginUrl: Login address
    keysUrl: Public key set address
    pem: Public key, for a platform that cannot fetch it
    issuer: Platform ID (issuer)
    clientId: Client ID
    authUrl: Authentication request address
    tokenUrl: Access token address
    deployments: Deployment IDs
    deploymentsHelp: A deployment that is not known is refused, and then appears here for you to admit.
    notAdmitted: Not admitted
    admit: Admit
    trust: Match students with class lists by the platform’s student id
    trustHelp: Tick this before students arrive, and only if they cannot edit their own id there. Without it, each is added to the course under a new id.
    remove: Remove this platform
    removeSure: I understand that its links stop working, and that no more scores are sent to it. Students’ work stays.
    registration: Register atalet
    registerSure: "This platform will be able to send students here, and to receive their scores:"
    registered: The platform is admitted. Its administrator must now activate the tool there.
    noCookie: Your browser does not let this open inside the course page.
    newWindow: Open in a new window
    connect: Connect your atalet account
    connectHelp: Sign in once, and this platform will know you from then on. If you have no account, ask whoever runs atalet for an invitation.
    connected: Platforms that can sign you in
    disconnect: Disconnect them
    choose: Choose an assignment
    chooseHelp: This link will open it. Its dates, attempts and visibility are the ones set in atalet.
    use: Choose
    open: Open atalet in a new window
    ready: This link gives each student their own problems.
    anothers: The assignment is another instructor’s, and only they can open its results here.
    noColumn: The platform has named no grade book column for this link, so no scores can be sent. Let the tool send grades, and make the activity graded.
    scores: Scores for the LMS
    scoresHelp: A score is sent once the student may see it. If the platform is down, it is tried again until it arrives. A refused one waits for you.
    sent: Sent
    waiting: Waiting
    refused: Refused
    retrying: Will be tried again
    someFailed: Some scores have not reached the LMS.
    resend: Send all scores again
