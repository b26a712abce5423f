// The report's own script. The page can be read without it.
import { startFilters } from './startFilters.js';
import { startViewer } from './startViewer.js';

if (document.querySelector('.story')) {
  startFilters();
  startViewer();
}
