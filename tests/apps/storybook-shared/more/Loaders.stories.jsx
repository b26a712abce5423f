import { AsyncView } from 'async-state-views';
import { useEffect, useRef, useState } from 'react';

const color = 'teal';

const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="80" height="80">
  <circle cx="40" cy="40" r="5" fill="${color}">
    <animate attributeName="r" values="5;40" dur="1s" repeatCount="indefinite" />
  </circle>
</svg>`;

function Svg() {
  return (
    <>
      <span dangerouslySetInnerHTML={{ __html: svg }} />
      <img alt="" src={`data:image/svg+xml,${encodeURIComponent(svg)}`} />
    </>
  );
}

/** By the frame's time, the date and chance. */
function Canvas() {
  const canvas = useRef();
  useEffect(() => {
    const pen = canvas.current.getContext('2d');
    let frame = requestAnimationFrame(function draw(time) {
      pen.reset();
      pen.fillStyle = color;
      pen.fillRect(0, 0, (time / 3) % 300, 20);
      pen.fillRect(0, 30, (Date.now() / 7) % 300, 20);
      pen.fillRect(0, 60, Math.random() * 300, 20);
      frame = requestAnimationFrame(draw);
    });
    return () => cancelAnimationFrame(frame);
  }, []);
  return <canvas ref={canvas} />;
}

/** So slow that two screenshots in a row are alike, and each tick goes through an effect. */
function Dots() {
  const [count, setCount] = useState(0);
  useEffect(() => {
    const timer = setTimeout(setCount, 450, count + 1);
    return () => clearTimeout(timer);
  }, [count]);
  return <p style={{ color }}>Loading{'.'.repeat(count % 4)}</p>;
}

export default {
  title: 'Loaders',
  tags: ['loaders'],
  render: (args) => (
    <AsyncView query={{ data: 1, isLoading: false }} {...args}>
      Done
    </AsyncView>
  ),
};

export const AnimatedSvg = { args: { loading: <Svg /> } };
export const DrawnOnCanvas = { args: { loading: <Canvas /> } };
export const SlowDots = { args: { loading: <Dots /> } };
