/** A field's value. A number of more than 15 digits is a string, so that no digit is lost. */
export type Value = string | number | boolean | null | Value[] | { [name: string]: Value };

/** A form's data: nested, without empty fields and without passwords. */
export type Data = { [name: string]: Value };

/** Values to set, nested or with dotted keys. Fields that are not named stay as they are, and null clears one. */
export type Changes = { [path: string]: Value | bigint | Changes | Changes[] | undefined };

export interface Problem {
  /** Such as `lines.0.price`; empty for the form as a whole. */
  path: string;
  rule: string;
  message: string;
}

export interface Verdict {
  valid: boolean;
  data: Data;
  errors: Problem[];
}

/** The server's RFC 9457 problem. The status is 0 when no reply came. */
export interface Failure {
  status: number;
  type?: string;
  title?: string;
  /** The cause, in English. */
  detail?: string;
  /** What a person can do about it, in their language. */
  message?: string;
  /** The address of the server's sign-in page, if signing in there could help. */
  signIn?: string;
  /** Whether the sign-in was refused but a guest may send the form. */
  guest?: boolean;
  errors: Problem[];
}

export interface IsoFormEventMap extends Omit<HTMLElementEventMap, 'change' | 'submit' | 'error'> {
  /** The form is live. It comes again after each change of plan. */
  ready: CustomEvent<null>;
  /** A person, autofill or a script changed a control. The value is null if it is empty, unreadable or a password. */
  change: CustomEvent<{ path: string; value: Value }>;
  /** The form is valid and about to be sent. `preventDefault()` stops that. */
  submit: CustomEvent<{ data: Data }>;
  /** The server's reply to a form that it accepted. */
  success: CustomEvent<{ id?: string; data: Data; reference?: string; retired?: Data }>;
  /** A request failed or was refused. It does not bubble. */
  error: CustomEvent<Failure>;
}

export interface IsoFormElement extends Omit<HTMLElement, 'addEventListener' | 'removeEventListener'> {
  /** The address of the form's plan. This and the next four mirror the attributes of their names. */
  src: string | null;
  /** The id of the record to edit. */
  record: string | null;
  locale: string | null;
  theme: string | null;
  /** A bearer token for every request. */
  token: string | null;
  /** The plan as JSON text or an object, in place of fetching it from `src`. */
  plan: string | object | null;
  get values(): Data;
  set values(changes: Changes);
  /** Shows every error that the browser can find. It gives null until the form is ready. */
  validate(): Verdict | null;
  /** Goes back to the defaults, or to the stored record, and drops the draft. */
  reset(): void;
  /** Does what the Submit button does. */
  submit(): void;

  addEventListener<K extends keyof IsoFormEventMap>(
    type: K,
    listener: (this: IsoFormElement, event: IsoFormEventMap[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
  removeEventListener<K extends keyof IsoFormEventMap>(
    type: K,
    listener: (this: IsoFormElement, event: IsoFormEventMap[K]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}

/** A custom element that a presentation names as its `widget`. It raises `input` or `change` once `value` has changed. */
export interface IsoFormWidget extends HTMLElement {
  /** As in the form's data, so a number for money and ratings and a list for a ranking. Null while it is empty. */
  value: Value;
  /** This and `readonly` are set as attributes, and as properties if the element has them. */
  disabled?: boolean;
  readonly?: boolean;
  /** The options on offer, or the points of a rating. It is set before `value`, and only if there are any. */
  options?: { value: Value; label: string }[];
}

export interface VerdictOptions {
  /** An ISO date; by default, today in the plan's time zone. */
  today?: string;
  /** Whether numbers and dates are spelled as the plan's locale does. */
  typed?: boolean;
  /** The record that the data would change. */
  stored?: Data;
}

/** Checks data with nothing drawn. The result is JSON text, which keeps every digit: a verdict with `ignored`. */
export function verdict(plan: string | object, data: string | object, options?: string | VerdictOptions): string;

declare global {
  interface HTMLElementTagNameMap {
    'iso-form': IsoFormElement & HTMLElement;
  }
}
