import {flushSync} from 'react-dom';
import {createRoot} from 'react-dom/client';

/** Renders at once, so that no time spent waiting for React's scheduler is counted. */
export function render(parent, tree) {
  const root = createRoot(parent);
  flushSync(() => root.render(tree));
}
