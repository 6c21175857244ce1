// A link may carry a token after "#token=", which no server or log sees. The person still presses the button, so that
// a stranger's link cannot sign them in as someone else unnoticed.
const token = new URLSearchParams(location.hash.slice(1)).get("token");
const input = document.querySelector(".iso-signin #token");
if (token && input) {
  input.value = token;
  history.replaceState(null, "", location.pathname + location.search);
}

// Signing out wipes the drafts that <iso-form> has kept, and nothing else that the site has stored.
document.querySelector(".iso-bar form[action*='/signout']")?.addEventListener("submit", () => {
  for (const storage of [sessionStorage, localStorage]) {
    Object.keys(storage).filter(key => key.startsWith("isoform ")).forEach(key => storage.removeItem(key));
  }
});
