http:
  routers:
    %NAME%: { rule: "Host(`%HOST%`)", middlewares: [%NAME%-vestibule], service: %NAME%%TLS% }
  middlewares:
    %NAME%-vestibule:
      forwardAuth:
        address: http://%VESTIBULE%/forward-auth?app=%NAME%&redirect=true&preflight=true
        # Drops the client's too, also X_Vestibule_Email, which many app servers read as ours.
        authResponseHeadersRegex: (?i)^X.Vestibule.
  services:
    %NAME%:
      loadBalancer:
        servers: [{ url: "http://127.0.0.1:8000" }]
