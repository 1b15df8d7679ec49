/** The server's refusal, or 'offline'. */
class Refusal extends Error {
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

async function call(path, options) {
  const token = localStorage.getItem('token');
  let response;
  try {
    response = await fetch('api/' + path, {
      ...options,
      headers: {'Content-Type': 'application/json', ...(token && {Authorization: 'Bearer ' + token})},
    });
  } catch {
    throw new Refusal('offline', 'the station does not answer.');
  }
  if (!response.ok) {
    const {error, message} = await response.json();
    throw new Refusal(error, message);
  }
  return response;
}

const query = (path, fields) => path + '?' + new URLSearchParams(fields);

export const get = async (path, fields = {}, signal) => (await call(query(path, fields), {signal})).json();

export const post = async (path, fields = {}) =>
  (await call(path, {method: 'POST', body: JSON.stringify(fields)})).json();

/** Fetched rather than linked to, because a link cannot carry the token or show a refusal. */
export async function download(lot, file) {
  const response = await call(query('report', {lot, file}));
  const link = document.createElement('a');
  link.download = decodeURIComponent(response.headers.get('Content-Disposition').split("''")[1]);
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
