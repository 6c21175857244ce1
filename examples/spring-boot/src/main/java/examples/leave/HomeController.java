package examples.leave;

import java.security.Principal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class HomeController {
    private final LeaveService leave;

    HomeController(LeaveService leave) {
        this.leave = leave;
    }

    @GetMapping("/")
    String home(Principal user, Model model) {
        model.addAttribute("daysLeft", leave.daysLeft(user.getName()));
        return "home";
    }
}
