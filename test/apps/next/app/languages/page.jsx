'use client';

import { c } from '@clist/c';
import { CListLab } from '@clist/lab';
import { python } from '@clist/python';

export default function Page() {
  return (
    <>
      <CListLab id="python" language={python.at('/engines/python/')} code="print(6 * 7)" />
      <CListLab
        id="c"
        language={c.at('/engines/c/')}
        code={'#include <stdio.h>\nint main(void) { printf("%d", 6 * 7); }'}
      />
    </>
  );
}
