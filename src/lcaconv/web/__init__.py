"""The local web page. It only calls the public interface and shows what that returns."""
