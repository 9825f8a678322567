// A ring in React and one as an element, each in a carousel on a page that scrolls.
import '@clist/elements';
import { CListRing } from '@clist/react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import Swiper from 'swiper';

const slides = (ring) => (
  <div className="swiper" style={{ width: 360, margin: 0 }}>
    <div className="swiper-wrapper">
      <div className="swiper-slide">{ring}</div>
      <div className="swiper-slide">Next</div>
    </div>
  </div>
);

const rings = {
  react: <CListRing items="abcd" />,
  element: <clist-ring items="a, b, c, d" form="far" name="letter" required />,
};

window.start = (kind, inCarousel) => {
  const ring = rings[kind];
  flushSync(() =>
    createRoot(document.querySelector('main')).render(
      <div style={{ width: 360, height: 3000 }}>
        {inCarousel ? slides(ring) : ring}
        <form id="far" />
      </div>,
    ),
  );
  if (inCarousel) window.swiper = new Swiper('.swiper', { speed: 0 });
};
