// A link may carry a token after "#token=", which no server or log sees. The person still presses the button, so that
// a stranger's link cannot sign them in as someone else unnoticed.
const token = new URLSearchParams(location.hash.slice(1)).get("token");
if (token) {
  document.getElementById("token").value = token;
  history.replaceState(null, "", location.pathname + location.search);
}
