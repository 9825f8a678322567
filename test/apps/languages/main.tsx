import { c, cpp } from '@clist/c';
import '@clist/elements/lab';
import { CListLab } from '@clist/lab';
import '@clist/lab/styles.css';
import { python } from '@clist/python';
import '@clist/react/styles.css';
import { createRoot } from 'react-dom/client';

const PYTHON = 'print(6 * 7)';

createRoot(document.getElementById('root')!).render(
  <>
    <CListLab id="python" language={python} code={PYTHON} />
    <CListLab
      id="c"
      language={c}
      code={'#include <stdio.h>\nint main(void) { printf("%d", 6 * 7); }'}
    />
    <CListLab
      id="cpp"
      language={cpp}
      code={'#include <iostream>\nint main() { std::cout << 6 * 7; }'}
    />
  </>,
);

const element = document.createElement('clist-lab');
element.id = 'element';
element.language = python;
element.code = PYTHON;
document.body.append(element);
