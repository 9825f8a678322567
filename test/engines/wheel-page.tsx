// A wheel on a long page, in a carousel or in another window. `heard` has all that it does.
import { CListWheel } from '@clist/react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import Swiper from 'swiper';

const heard = [];

function start({ into = document.body, inCarousel = false, duration = 0 } = {}) {
  const wheel = (
    <CListWheel
      items={['Ada', 'Bo', 'Cy', 'Dee']}
      getSpin={() => (heard.push('spin'), { toKey: 'Cy', duration })}
      onValueChange={(winner) => heard.push(winner)}
    />
  );
  const slides = (
    <div className="swiper">
      <div className="swiper-wrapper">
        <div className="swiper-slide">{wheel}</div>
        <div className="swiper-slide">Next</div>
      </div>
    </div>
  );
  const host = into.appendChild(into.ownerDocument.createElement('main'));
  host.style.cssText = 'width: 400px; height: 3000px';
  flushSync(() => createRoot(host).render(inCarousel ? slides : wheel));
  if (inCarousel) Object.assign(window, { swiper: new Swiper('.swiper', { speed: 0 }) });
}

Object.assign(window, { start, heard });
