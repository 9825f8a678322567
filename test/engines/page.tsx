// What Firefox and WebKit are shown, and the measurements taken in them.
import { CListRing, CListStrip, useCList } from '@clist/react';
import { createRoot } from 'react-dom/client';

function Page() {
  const { list, set } = useCList([
    'Ada',
    'Wednesday',
    'سبتمبر',
    '十二月',
    'A label that is far too long to fit',
    '🦊',
  ]);
  return (
    <div style={{ width: 400, '--clist-accent': 'rgb(0, 100, 50)' }}>
      <CListRing list={list} onChange={set} />
      <CListStrip list={list} />
    </div>
  );
}

document.body.style.cssText = 'margin: 0; background: #000; color: #fff';
createRoot(document.body.appendChild(document.createElement('div'))).render(<Page />);

const middle = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

/** Each item of the ring: its place on screen, and how its label sits in its disc. */
window.measure = () =>
  [...document.querySelectorAll('[role=option]')].map((item) => {
    const disc = item.querySelector('circle');
    const [x, y] = middle(disc.getBoundingClientRect());
    const radius = disc.r.baseVal.value * item.getScreenCTM().a;
    const texts = [...item.querySelectorAll('text')].map((text) => text.getBoundingClientRect());
    return {
      x,
      y,
      radius,
      angle: (Math.round((Math.atan2(x - 200, 200 - y) * 180) / Math.PI) + 360) % 360,
      isHead: item.hasAttribute('data-head'),
      labelFits: texts.every(
        (box) => Math.abs(middle(box)[0] - x) < 3 && box.width <= 2 * radius + 2,
      ),
    };
  });

/** Each label of the band: the angle of its middle, and its letters' least and greatest distance from the centre. */
window.measureBand = () =>
  [...document.querySelectorAll('g[data-part=original]:not([data-ptr]) text')].map((text) => {
    const letters = Array.from({ length: text.getNumberOfChars() }, (_, at) =>
      middle(text.getExtentOfChar(at)),
    ).map(([x, y]) => {
      const point = new DOMPoint(x, y).matrixTransform(text.getScreenCTM());
      return [point.x - 200, point.y - 200];
    });
    const sum = (axis) => letters.reduce((total, letter) => total + letter[axis], 0);
    const distances = letters.map(([x, y]) => Math.hypot(x, y));
    return {
      angle: (((Math.atan2(sum(0), -sum(1)) * 180) / Math.PI + 375) % 360) - 15,
      onPath: !!text.querySelector('textPath'),
      near: Math.min(...distances),
      far: Math.max(...distances),
    };
  });

/** The painted colour at a point of a screenshot. */
window.colorAt = async (png, x, y) => {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.width,
    height: image.height,
  }).getContext('2d');
  canvas.drawImage(image, 0, 0);
  return [...canvas.getImageData(x * devicePixelRatio, y * devicePixelRatio, 1, 1).data].slice(
    0,
    3,
  );
};
