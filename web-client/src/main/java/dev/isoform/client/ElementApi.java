package dev.isoform.client;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** What the custom element forwards to Java. Only JavaScript can extend HTMLElement, hence the script below. */
interface ElementApi extends JSObject {
    @JSFunctor
    interface Factory extends JSObject {
        ElementApi create(Dom host);
    }

    void connectedCallback();

    void attributeChangedCallback(String name, @Nullable String before, @Nullable String now);

    JSObject getValues();

    void setValues(JSObject values);

    @Nullable
    JSObject getPlan();

    void setPlan(JSObject plan);

    @Nullable
    JSObject validate();

    void reset();

    void submit();

    /** The constructor's loop takes over the properties that a page set before the element was defined. */
    @JSBody(
            params = {"create", "lean"},
            script = """
            if (typeof customElements == 'undefined') return;
            var defined = customElements.get('iso-form');
            if (defined) return !lean && defined.useFull && defined.useFull(create);
            var forms = new WeakMap(), attributes = ['src', 'record', 'locale', 'theme', 'token'];
            function IsoForm() {
              var host = Reflect.construct(HTMLElement, [], IsoForm);
              forms.set(host, create(host));
              attributes.concat('plan', 'values').forEach(function(name) {
                if (Object.hasOwn(host, name)) { var early = host[name]; delete host[name]; host[name] = early; }
              });
              return host;
            }
            function forward(name) {
              return function(a, b, c) { return forms.get(this)[name](a, b, c); };
            }
            IsoForm.prototype = Object.create(HTMLElement.prototype, {
              constructor: {value: IsoForm},
              plan: {get: forward('getPlan'), set: forward('setPlan')},
              values: {get: forward('getValues'), set: forward('setValues')}
            });
            ['connectedCallback', 'attributeChangedCallback', 'validate', 'reset', 'submit'].forEach(function(name) {
              IsoForm.prototype[name] = forward(name);
            });
            attributes.forEach(function(name) {
              Object.defineProperty(IsoForm.prototype, name, {
                get: function() { return this.getAttribute(name); },
                set: function(value) { value == null ? this.removeAttribute(name) : this.setAttribute(name, value); }
              });
            });
            if (lean) {
              IsoForm.useFull = function(full) { create = full; };
              IsoForm.renew = function(host, values) {
                var plan = host.plan;
                forms.set(host, create(host));
                host.plan = plan;
                host.values = values;
                host.connectedCallback();
              };
            }
            IsoForm.observedAttributes = attributes;
            customElements.define('iso-form', IsoForm);
            """)
    static void define(Factory create, boolean lean) {}
}
