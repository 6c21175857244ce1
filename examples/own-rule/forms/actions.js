// Shoelace's rating already has value, disabled and readonly. Only its event has a name of its own.
import('/webjars/shoelace-style__shoelace/2.17.1/cdn/components/rating/rating.js').then(({default: SlRating}) => {
  customElements.define('star-rating', class extends SlRating {
    constructor() {
      super();
      this.label = 'Stars';
      this.addEventListener('sl-change', () => this.dispatchEvent(new Event('change')));
    }

    // A page that loads Shoelace's theme gets these from there.
    connectedCallback() {
      super.connectedCallback();
      this.style.cssText = `--symbol-size: 1.75rem; --symbol-spacing: 2px; --symbol-color: #b4bac6;
        --symbol-color-active: #d97706; --sl-focus-ring: 2px solid currentColor; --sl-focus-ring-offset: 2px`;
    }
  });
});
