// Hard pastes, with what each should be read as. A job is [name, burst, arrival].

const three = ['Mira Osei', 'Tom Vail', 'Lena Brook'];

export const LISTS = [
  [
    'Last name\tFirst name\nOsei\tMira\nOsei\tTom\nBrook\tLena',
    ['Mira Osei', 'Tom Osei', 'Lena Brook'],
  ],
  ['20411\tMira Osei\n20418\tTom Vail\n20425\tLena Brook', three],
  ['Attendees\nMira Osei\nTom Vail\nLena Brook', three],
  ['Student\nMira Osei\nTom Vail\nLena Brook', three],
  [
    'Nombre\tCorreo\nMira Osei\tmira@example.org\nTom Vail\ttom@example.org\nLena Brook\tlena@example.org',
    three,
  ],
  ['Employee\tDepartment\nMira Osei\tSales\nTom Vail\tSales\nLena Brook\tSales', three],
  ['Team name\tPlayer\nReds\tMira Osei\nReds\tTom Vail\nReds\tLena Brook', three],
  [
    'Student,ID,SIS User ID,SIS Login ID,Section,Quiz 1 (78)\n    Points Possible,,,,,10\n"Osei, Mira",500,U100,u0,CS 101,9\n"Vail, Tom",501,U101,u1,CS 101,9\n"Brook, Lena",502,U102,u2,CS 101,9',
    ['Osei, Mira', 'Vail, Tom', 'Brook, Lena'],
  ],
  [
    'Mira Osei\tStudent\nTom Vail\tStudent\nLena Brook\tStudent\nRavi Dunn\tTeacher',
    ['Mira Osei', 'Tom Vail', 'Lena Brook', 'Ravi Dunn'],
  ],
  [
    'Name\tRole\nMira Osei\tStudent\nTom Vail\tStudent\nLena Brook\tStudent\nRavi Dunn\tTeacher',
    ['Mira Osei', 'Tom Vail', 'Lena Brook', 'Ravi Dunn'],
  ],
  ['"Mo" Osei\nTom Vail\nLena Brook', ['"Mo" Osei', 'Tom Vail', 'Lena Brook']],
  ['o\tMira Osei\no\tTom Vail\no\tLena Brook', three],
  ['\uf0d8\tMira Osei\n\uf0d8\tTom Vail\n\uf0d8\tLena Brook', three],
  ['➢ Mira Osei\n➢ Tom Vail\n➢ Lena Brook', three],
  ['A.\tMira Osei\nB.\tTom Vail\nC.\tLena Brook', three],
  ['1 Mira Osei\n2 Tom Vail\n3 Lena Brook', three],
  ['•\nMira Osei\n•\nTom Vail\n•\nLena Brook', three],
  ['Mira Osei, Tom Vail, Jr., Lena Brook', ['Mira Osei', 'Tom Vail, Jr.', 'Lena Brook']],
  [
    'Meeting ID,Topic,Start Time,End Time,User Email,Duration (Minutes),Participants\n81234,Week 3,10/05/2026 06:00:00 PM,10/05/2026 07:00:00 PM,host@example.org,60,3\n\nName (Original Name),User Email,Total Duration (Minutes),Guest\nMira Osei,mira@example.org,58,No\nTom Vail,tom@example.org,58,No\nLena Brook,lena@example.org,58,No',
    three,
  ],
  ['Name (Original Name)\nMira Osei\nTom Vail\nLena Brook', three],
  [
    '1. Summary\nMeeting title\tWeek 3\nAttended participants\t3\nStart time\t11/26/26, 4:16:54 PM\nEnd time\t11/26/26, 5:18:08 PM\n\n2. Participants\nName\tFirst Join\tLast Leave\tIn-Meeting Duration\tEmail\tRole\nMira Osei\t11/26/26, 4:16:55 PM\t11/26/26, 5:18:08 PM\t1h 1m\tmira@example.org\tAttendee\nTom Vail\t11/26/26, 4:16:55 PM\t11/26/26, 5:18:08 PM\t1h 1m\ttom@example.org\tAttendee\nLena Brook\t11/26/26, 4:16:55 PM\t11/26/26, 5:18:08 PM\t1h 1m\tlena@example.org\tAttendee',
    three,
  ],
  [
    'To: Mira Osei <mira@example.org>; Tom Vail <tom@example.org>\nCc: Lena Brook <lena@example.org>',
    three,
  ],
  [
    'Mira Osei <mira@example.org<mailto:mira@example.org>>; Tom Vail <tom@example.org<mailto:tom@example.org>>; Lena Brook <lena@example.org<mailto:lena@example.org>>',
    three,
  ],
  [
    'Mira Osei <mira@example.org>, Tom Vail\n <tom@example.org>, Lena Brook <lena@example.org>',
    three,
  ],
  ['Friday football\n7pm at the park\n\n1. Mira\n2. Tom\n3. Lena', ['Mira', 'Tom', 'Lena']],
  ['1- Mira\n2- Tom\n3- Lena', ['Mira', 'Tom', 'Lena']],
  ['1. Mira\n2.Tom\n3 Lena', ['Mira', 'Tom', 'Lena']],
  ['1. Mira\n2. Tom\nReserves:\n1. Lena', ['Mira', 'Tom', 'Lena']],
  ['1️⃣ Mira\n2️⃣ Tom\n3️⃣ Lena', ['Mira', 'Tom', 'Lena']],
  [
    '| **Name** | **Role** |\n|---|---|\n| **Mira Osei** | Dev |\n| **Tom Vail** | Dev |\n| **Lena Brook** | Dev |',
    three,
  ],
  [
    '## Rota\n\n| Who | Day |\n|---|---|\n| Mira Osei | Mon |\n| Tom Vail | Mon |\n| Lena Brook | Mon |',
    three,
  ],
  [
    '- [Mira Osei](https://example.org/x)\n- [Tom Vail](https://example.org/x)\n- [Lena Brook](https://example.org/x)',
    three,
  ],
  ['Nimi\tRooli\nMira Osei\tOppilas\nTom Vail\tOppilas\nLena Brook\tOppilas', three],
  ['学号\t姓名\t班级\n2023001\t王芳\t一班\n2023002\t李明\t二班', ['王芳', '李明']],
  ['Nom;Prénom;Classe\nOsei;Mira;6e\nVail;Tom;6e\nBrook;Lena;6e', three],
  ['mosei\tMira Osei\ntvail\tTom Vail\nlbrook\tLena Brook', three],
  ['Teacher\tMira Osei\nStudent\tTom Vail\nGuest\tLena Brook', three],
  ['Mira Osei\tStudent\nTom Vail\tAuditor\nLena Brook\tObserver', three],
  ['Mira Osei, Teacher\nTom Vail, Student\nLena Brook, Student', three],
  ['Mira Osei\nTeacher\nTom Vail\nStudent\nLena Brook\nStudent', three],
  ['Mira Osei m@example.org\nTom Vail t@example.org\nLena Brook l@example.org', three],
  ['Name        Role\nMira Osei   Dev\nTom Vail    Dev\nLena Brook  Ops', three],
  ['Group A\nName\tAge\nMira Osei\t3\nTom Vail\t4\n\nGroup B\nName\tAge\nLena Brook\t5', three],
  [' id | name\n----+-----\n  1 | Mira Osei\n  2 | Tom Vail\n  3 | Lena Brook\n(3 rows)', three],
  ['Team A\n- Mira Osei\n- Tom Vail\nTeam B\n- Lena Brook', three],
  ['1. Mira Osei\nTom Vail\n3. Lena Brook\n4.\n\nBring boots', three],
  ['Id,Name,Note\n1,Mira Osei,a\tb\n2,Tom Vail,c\n3,Lena Brook,d', three],
  ['Student\nTeacher\nParent', ['Student', 'Teacher', 'Parent']],
  ['1 point\n2 points\n3 points', ['1 point', '2 points', '3 points']],
  ['1 May\n2 May', ['1 May', '2 May']],
  ['Ann\tRio\nBen\tSan Jose\nCat\tLos Angeles\nDi\tLas Vegas', ['Ann', 'Ben', 'Cat', 'Di']],
];

const late = [
  ['P1', 5, 0],
  ['P2', 3, 1],
  ['P3', 8, 2],
];
const early = [
  ['P1', 5, 0],
  ['P2', 3, 0],
  ['P3', 8, 0],
];
const pages = [7, 0, 1, 2, 0, 3];

export const FIELDS = {
  'roundRobin.jobs': [
    [
      '| Process | Arrival Time | Burst Time |\n|:-:|:-:|:-:|\n| P1 | 0 | 5 |\n| P2 | 1 | 3 |\n| P3 | 2 | 8 |',
      late,
    ],
    ['Process Arrival Time Burst Time\nP 1 0 5\nP 2 1 3\nP 3 2 8', late],
    ['Process Burst Time\nP 1 5\nP 2 3\nP 3 8', early],
    ['Process No. Arrival Time Burst Time\nP1 0 5\nP2 1 3\nP3 2 8', late],
    ['Process Arrival Time Burst Time\nP1 0 ms 5 ms\nP2 1 ms 3 ms\nP3 2 ms 8 ms', late],
    ['Process\nArrival Time\nBurst Time\nP1\n0\n5\nP2\n1\n3\nP3\n2\n8', late],
    ['Process Arrival Time Burst Time P1 0 5 P2 1 3 P3 2 8', late],
    [
      'Consider these processes, with times in ms:\nProcess Arrival Time Burst Time\nP1 0 5\nP2 1 3\nP3 2 8',
      late,
    ],
    ['Process Arrival Time Burst Time\nP1 0 5\nP2 1 3\nP3 2 8\nQuantum 2', late],
    ['P1 5, P2 3, P3 8, quantum = 2', early],
    ['P1: arrival 0, burst 5\nP2: arrival 1, burst 3\nP3: arrival 2, burst 8', late],
    [
      'Proceso\tLlegada\tRáfaga\nP1\t1\t5\nP2\t2\t3\nP3\t3\t8',
      [
        ['P1', 5, 1],
        ['P2', 3, 2],
        ['P3', 8, 3],
      ],
    ],
    ['Proceso\tLlegada\tCPU\nP1\t0\t5\nP2\t1\t3\nP3\t2\t8', late],
    [
      'Process & Arrival & Burst \\\\\n$P_1$ & 0 & 5 \\\\\n$P_2$ & 1 & 3 \\\\\n$P_3$ & 2 & 8 \\\\',
      late,
    ],
    ['Process Time of Arrival Burst Time\nP1 0 5\nP2 1 3\nP3 2 8', late],
    ['Process No. Arrival Time Burst Time Priority\nP1 0 5 2\nP2 1 3 1\nP3 2 8 4', late],
    ['Process,Arrival,Burst\n,(ms),(ms)\nP1,0,5\nP2,1,3\nP3,2,8', late],
    ['P1 0 5\nP2 1 3\nP3 2 8', late],
    ['Arrival: 0 1 2\nBurst: 5 3 8', late],
    ['Prosessi Saapuminen Kesto\nP1 0 5\nP2 1 3\nP3 2 8', late],
    ['P1(AT=0, BT=5), P2(AT=1, BT=3), P3(BT=8, AT=2)', late],
    ['Process\tPriority\tBurst\nP1\t2\t5\nP2\t1\t3\nP3\t3\t8\nTotal\t\t16', early],
    [
      'Service 5, Run 3',
      [
        ['Service', 5, 0],
        ['Run', 3, 0],
      ],
    ],
  ],
  'clockReplacement.references': [
    ['**7, 0, 1, 2, 0, 3.**', pages],
    ['7-0-1-2-0-3', pages],
    ['701203.', pages],
    ['ABCDABE', ['A', 'B', 'C', 'D', 'A', 'B', 'E']],
    ['7 0 1, 2, 0 and 3', pages],
    ['7 → 0 → 1 → 2 → 0 → 7', [7, 0, 1, 2, 0, 7]],
    ['Page\t7\t0\t1\t2\t0\t3', pages],
    ['<7, 0, 1, 2, 0, 3>', pages],
    ['Time\t1\t2\t3\t4\t5\t6\nPage\t7\t0\t1\t2\t0\t3', pages],
    ['7, 0, 1, 2, 0, 3 with 3 frames', pages],
    ['Take the string 7, 0, 1, 2, 0, 3 and 3 frames.', pages],
    ['home, 1, 2, 3, about', ['home', '1', '2', '3', 'about']],
    ['1, -2, 3, 4, 5', [1, -2, 3, 4, 5]],
  ],
  'josephus.people': [['7 People', 7]],
  'roundRobin.quantum': [
    ['2 ms', 2],
    ['q=2', 2],
  ],
  'josephus.every': [['k=2', 2]],
};
