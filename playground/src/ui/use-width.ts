import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** The width of an element in pixels, so that a figure is drawn to it and its text keeps its size. 0 until it is known. */
export function useWidth() {
  const ref = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = ref.current as HTMLDivElement;
    // A hidden bench has no width, and keeps its figures.
    const measure = () => setWidth((known) => element.clientWidth || known);
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, width] as const;
}
