package rowcall.station.web;

import java.io.IOException;

/** What answers one method at one path. */
interface Route {
    void answer(Call call) throws IOException, InterruptedException;
}
