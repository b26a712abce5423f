/**
 * Runs in the page, and stops what Playwright does not: SVG's own animations, and animated images.
 */
export async function stopAnimations(): Promise<void> {
  function elementsIn(root: Document | ShadowRoot): Element[] {
    return Array.from(root.querySelectorAll('*')).flatMap((element) =>
      element.shadowRoot ? [element, ...elementsIn(element.shadowRoot)] : [element],
    );
  }

  async function stillSourceOf(image: HTMLImageElement): Promise<string | undefined> {
    if (/^data:image\/gif|\.gif(\?|$)/i.test(image.currentSrc)) {
      // A canvas always gets the first frame.
      const canvas = document.createElement('canvas');
      Object.assign(canvas, { width: image.naturalWidth, height: image.naturalHeight });
      canvas.getContext('2d')!.drawImage(image, 0, 0);
      return canvas.toDataURL();
    }
    if (!/^data:image\/svg|\.svg(\?|$)/i.test(image.currentSrc)) return undefined;

    const source = await (await fetch(image.currentSrc)).text();
    if (!/<(animate|set\b)|infinite/.test(source)) return undefined;
    const svg = new DOMParser().parseFromString(source, 'image/svg+xml').documentElement;
    const endless = '[repeatCount=indefinite], [repeatDur=indefinite], [begin*=".end"]';
    svg.querySelectorAll(endless).forEach((animation) => animation.remove());
    svg.insertAdjacentHTML('beforeend', '<style>* { animation-duration: 0s !important }</style>');
    return `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
  }

  for (const element of elementsIn(document)) {
    if (element instanceof SVGSVGElement) {
      element.pauseAnimations();
      // What ends has ended by then. Off the full second, where many loops start from nothing.
      element.setCurrentTime(60.3);
    } else if (element instanceof HTMLImageElement && element.naturalWidth > 0) {
      // An image from another origin cannot be read, and stays as it is.
      const src = await stillSourceOf(element).catch(() => undefined);
      if (src) await Object.assign(element, { srcset: '', src }).decode();
    }
  }
}
